#charset "us-ascii"
#include <tads.h>

/*
 *   Linked last into a temporary build of an adv3 or adv3Lite game. It asks storylint for each command, and tells it
 *   of errors and of Linter messages. events.ts reads what it prints. Every global name starts with "storylint".
 */

/* The console wraps lines and reads tags, so an event goes out encoded, in short pieces. */
storylintSend([fields])
{
    local text = fields.mapAll({field: toString(field ?? '').urlEncode()}).join(',') + ';';
    tadsSay('\n');
    for (local at = 1; at <= text.length(); at += 60)
        tadsSay('~#~' + text.substr(at, 60) + '\n');
    flushOutput();
}

transient storylintState: object
    storylintNames = nil
;

storylintNameOf(value)
{
    if (storylintState.storylintNames == nil)
    {
        local names = new transient LookupTable(1024, 4096);
        t3GetGlobalSymbols().forEachAssoc(function(name, each) {
            if (dataType(each) == TypeObject)
                names[each] = name;
        });
        storylintState.storylintNames = names;
    }
    return dataType(value) == TypeObject ? storylintState.storylintNames[value] : nil;
}

/* For each frame, innermost first: its file, its line and the object that it runs on. */
storylintFrames(stack)
{
    local fields = [];
    foreach (local frame in (stack ?? []).sublist(1, 40))
    {
        if (frame.srcInfo_ != nil)
            fields += [frame.srcInfo_[1], frame.srcInfo_[2], storylintNameOf(frame.self_)];
    }
    return fields;
}

storylintQuit(why)
{
    storylintSend('over', why, storylintPlayersRoom());
    throw new QuittingException();
}

/* Errors */

storylintReport(error)
{
    local signals = [RestartSignal, BreakLoopSignal, EndOfFileException, QuittingException,
                     TerminateCommandException, ExitSignal, ExitActionSignal];
    if (error.storylintSeen || signals.indexWhich({signal: error.ofKind(signal)}) != nil)
        return;
    error.storylintSeen = true;
    local isRuntime = error.ofKind(RuntimeError);
    local kind = storylintNameOf(error.getSuperclassList()[1]);
    local message = isRuntime ? error.exceptionMessage : error.getExceptionMessage();
    storylintSend('fault', kind, message, storylintFrames(isRuntime ? error.stack_ : error.storylintStack)...);
}

storylintWatch(work)
{
    try
    {
        return work();
    }
    catch (Exception error)
    {
        storylintReport(error);
        throw error;
    }
}

modify Exception
    construct([args])
    {
        inherited(args...);
        storylintStack = t3GetStackTrace();
    }
    storylintStack = nil
    storylintSeen = nil
;

/* One that the game catches is no fault, unless it is then shown to the player. */
modify RuntimeError
    displayException()
    {
        if (t3GetStackTrace().indexWhich({frame: frame.prop_ == &getExceptionMessage}) == nil)
            storylintReport(self);
        inherited();
    }
;

modify initAfterLoad()
{
    storylintWatch({: storylintBegin(), replaced()});
}

modify flexcall(func, [args])
{
    storylintWatch({: replaced(func, args...)});
}

#ifdef STORYLINT_ADV3
/* adv3's scheduler shows whatever these throw, and goes on. */
modify Actor
    executeTurn() { return storylintWatch({: inherited()}); }
;

modify eventManager
    executeTurn() { return storylintWatch({: inherited()}); }
;
#define STORYLINT_MAIN_PROMPT readMainCommand
#else
#define STORYLINT_MAIN_PROMPT mainCommandLoop
#endif

/* It would write GameInfo.txt. */
modify GameInfoModuleID
    writeMetadataFile() { }
;

/* Input */

/* An answer is a seed, a colon and what the player types. Seeding every turn undoes the game's own randomize(). */
storylintAsk([event])
{
    storylintSend(event...);
    local line = inputLine();
    if (line == nil)
        throw new QuittingException();
    local colon = line.find(':');
    randomize(RNG_ISAAC, toInteger(line.substr(1, colon - 1)));
    return line.substr(colon + 1);
}

storylintBegin()
{
    if (t3GetVMPreinitMode())
        randomize(RNG_ISAAC, 1);
    else
        storylintAsk('start');
}

replace aioInputLineTimeout(timeout)
{
    local stack = t3GetStackTrace();
    local prompt = stack.indexWhich({frame: frame.func_ == &STORYLINT_MAIN_PROMPT});
    /* A question is asked from deep inside a command, or before the first. */
    local isCommand = prompt != nil && prompt <= 5;
    local isUnderWay = libGlobal.totalTurns > 0 || libGlobal.lastCommandForUndo not in (nil, '');
    local line = storylintAsk(isCommand ? 'command' : 'question', storylintPlayersRoom(), isUnderWay);
    if (isCommand && line.startsWith('@force '))
    {
        storylintEnter(t3GetGlobalSymbols()[line.substr(8)]);
        line = 'look';
    }
    return [InEvtLine, line];
}

storylintPlayersRoom()
{
    return storylintRoomName(libGlobal.playerChar ? libGlobal.playerChar.getOutermostRoom() : nil);
}

storylintRoomName(room)
{
    return storylintNameOf(room);
}

/* By force: nothing on the way is asked, or told. */
storylintEnter(room)
{
    if (dataType(room) != TypeObject || !room.ofKind(Room))
        return;
#ifdef STORYLINT_ADV3
    libGlobal.playerChar.baseMoveInto(room);
    libGlobal.playerChar.posture = room.defaultPosture;
    libGlobal.invalSenseCache();
#else
    libGlobal.playerChar.moveInto(room);
#endif
}

replace aioInputEvent(timeout)
{
    storylintSend('key');
    local key = inputLine();
    if (key == nil)
        throw new QuittingException();
    return [InEvtKey, ['[space]' -> ' ', '[enter]' -> '\n', '[tab]' -> '\t'][key] ?? key];
}

replace aioMorePrompt() { }

replace aioInputFile(prompt, dialogType, fileType, flags) { return [InFileCancel]; }

replace aioInputDialog(icon, prompt, buttons, defaultButton, cancelButton) { return defaultButton ?? 1; }

/* In a copy of the game's source, console-calls.ts puts these in place of the functions that go round the library. */

storylintInputLine() { return aioInputLineTimeout(nil)[2]; }
storylintInputLineTimeout(timeout?) { return aioInputLineTimeout(timeout); }
storylintInputKey() { return aioInputEvent(nil)[2]; }
storylintInputEvent(timeout?) { return aioInputEvent(timeout); }
storylintInputFile([args]) { return [InFileCancel]; }
storylintInputDialog(icon, prompt, buttons, defaultButton, cancelButton) { return defaultButton ?? 1; }
storylintIgnore([args]) { return nil; }

#ifdef STORYLINT_ENDINGS
replace processOptions(options) { storylintQuit('ending'); }
#endif

/* The autoTest module takes the player's turns. Here each is asked for: to wait is to let the module have it. */

#ifdef STORYLINT_AUTOTEST
modify autoTestManager
    executeTurn()
    {
        local player = libGlobal.playerChar;
        if (player.pendingCommand.length() == 0)
        {
            local command = withActionEnv(EventAction, player, {: readMainCommandTokens(rmcCommand)});
            if (command == nil || command[1] == 'z')
                return storylintWatch({: inherited()});
            player.addPendingCommand(true, player, command[2]);
        }
        return player.storylintOwnTurn();
    }
;

modify Actor
    storylintOwnTurn() { return delegated Actor.executeTurn(); }
;
#endif

/* The TADS linter module */

#ifdef STORYLINT_LINTER
modify Linter
    error([args]) { storylintLint('error', args...); inherited(args...); }
    warning([args]) { storylintLint(werror ? 'error' : 'warning', args...); inherited(args...); }
    info([args]) { storylintLint('info', args...); inherited(args...); }
    /* The module's own report ends the game at the first Linter that has an error. */
    report() { }

    storylintLint(severity, message, help?, ...)
    {
        local stack = t3GetStackTrace();
        local check = stack.valWhich({frame: frame.prop_ == &lintAction && frame.argList_.length() > 0});
        local subject = check && dataType(check.argList_[1]) == TypeObject ? check.argList_[1] : nil;
        local name = subject && subject.propType(&name) == TypeSString ? subject.name : nil;
        storylintSend('lint', severity, message, help, storylintNameOf(self), storylintNameOf(subject), name,
                      storylintFrames(stack)...);
    }
;
#endif
