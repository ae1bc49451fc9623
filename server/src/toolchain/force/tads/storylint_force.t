#charset "us-ascii"
#include <tads.h>
#include <file.h>

/*
 *   Linked after storylint_driver.t for a forced playtest. A line that starts with "~#~" is an order from forcer.ts, and
 *   not the player's. A try is still a typed command, which the game's own parser reads: the things in it are given a
 *   word that nothing else has.
 */

/* What a try does to this is undone with the rest of the game. */
storylintWorld: object
    /* An object's place in this is its number. */
    storylintAll = nil
    /* The last mark on the way to this state, and whether anything has happened since. */
    storylintMarked = nil
    storylintChanged = nil
    /* The topic entry that is to answer, and the list that it will be looked for in. */
    storylintEntry = nil
    storylintList = nil
;

transient storylintForce: object
    /* The game as it was at the first mark. */
    storylintSaved = nil
    /* The mark that the game is on its way back to. */
    storylintWanted = nil
    storylintIsPlaying = nil
;

storylintObjects()
{
    if (storylintWorld.storylintAll == nil)
    {
        local all = new Vector(500);
        forEachInstance(Thing, {each: all.append(each)});
        forEachInstance(Topic, {each: all.append(each)});
        if (defined(TopicEntry))
            forEachInstance(TopicEntry, {each: all.append(each)});
        storylintWorld.storylintAll = all;
    }
    return storylintWorld.storylintAll;
}

storylintObjectAt(number)
{
    local all = storylintObjects();
    number = toInteger(number);
    return number > 0 && number <= all.length() ? all[number] : nil;
}

/* A room with no name in the source goes by its number. */
modify storylintRoomName(room)
{
    return replaced(room) ?? (room ? '#' + toString(storylintObjects().indexOf(room) ?? 0) : nil);
}

/* Orders */

modify storylintAsk([event])
{
    local line = replaced(event...);
    while (line.startsWith('~#~'))
    {
        local words = line.substr(4).split(' ', 6);
        local reply = [];
        switch (words[1])
        {
        case 'try':
            storylintPrepare(words[2], words[3], words[4], words[5]);
            return words[6];
        case 'light':
            if (storylintIsDark())
                storylintGiveLight();
            return words.sublist(2).join(' ');
        case 'enter':
            storylintEnter(storylintObjectAt(words[2]));
            storylintSend('facts', 'entered', storylintPlayersRoom());
            return words.sublist(3).join(' ');
        case 'stay':
            storylintEnter(storylintObjectAt(words[2]));
            storylintSend('facts', 'forced', 'with no turn passing');
            line = replaced('command', storylintPlayersRoom(), true);
            continue;
        case 'back':
            storylintLeaveFor(words[2]);
            break;
        case 'mark':
            storylintMark(toInteger(words[2]));
            break;
        case 'survey':
            storylintSurvey();
            break;
        case 'exits':
            storylintExits();
            break;
        case 'here':
            reply = storylintHere();
            break;
        }
        line = replaced('facts', 'done', reply...);
    }
    return line;
}

/* The game may be stuck in a menu. */
modify aioInputEvent(timeout)
{
    local event = replaced(timeout);
    if (event[2].find('~#~back ') != nil)
        storylintLeaveFor(event[2].split(' ')[2]);
    return event;
}

/* Saving and going back */

storylintLeaveFor(mark)
{
    storylintForce.storylintWanted = toInteger(mark);
    throw new QuittingException();
}

storylintMark(mark)
{
    storylintObjects();
    storylintWorld.storylintMarked = mark;
    storylintWorld.storylintChanged = nil;
    if (storylintForce.storylintSaved == nil)
    {
        storylintForce.storylintSaved = new transient TemporaryFile();
        try
        {
            saveGame(storylintForce.storylintSaved);
        }
        catch (Exception error) { }
    }
    savepoint();
    storylintWorld.storylintChanged = true;
}

/* Undo reaches back only so far. Failing that, this goes back to the first mark. */
storylintGoBack(mark)
{
    while (storylintWorld.storylintChanged || storylintWorld.storylintMarked != mark)
    {
        if (!undo())
        {
            restoreGame(storylintForce.storylintSaved);
            break;
        }
    }
    storylintMark(storylintWorld.storylintMarked);
}

/* However the game ends, it can be put back and played on. Going back starts from here, with nothing on the stack. */
storylintOutlive(play)
{
    for (;; play = {: storylintForce.storylintIsPlaying = true, runGame(nil)})
    {
        try
        {
            storylintWatch(play);
        }
        catch (Exception error)
        {
            storylintForce.storylintIsPlaying = nil;
            if (error.ofKind(RestartSignal) && storylintForce.storylintSaved == nil)
                throw error;
        }
        if (storylintForce.storylintWanted == nil)
        {
            try
            {
                storylintAsk('over');
            }
            catch (QuittingException back) { }
        }
        local mark = storylintForce.storylintWanted;
        if (mark == nil)
            throw new QuittingException();
        storylintForce.storylintWanted = nil;
        storylintGoBack(mark);
        storylintSend('facts', 'done', storylintWorld.storylintMarked);
    }
}

modify runGame(look)
{
    if (storylintForce.storylintIsPlaying)
        replaced(look);
    else
        storylintOutlive({: storylintForce.storylintIsPlaying = true, replaced(look)});
}

/* A game that fails in its opening never gets to runGame. */
modify flexcall(func, [args])
{
    if (func == &main)
        storylintOutlive({: replaced(func, args...)});
    else
        replaced(func, args...);
}

/* Tries */

storylintPrepare(first, second, entry, list)
{
    storylintWorld.storylintEntry = storylintObjectAt(entry);
    storylintWorld.storylintList = t3GetGlobalSymbols()[list];
    storylintOffer(storylintObjectAt(first), 'zzqxa');
    storylintOffer(storylintObjectAt(second), 'zzqxb');
}

/* Gives it a word, and with as little force as will do, brings it within the player's reach. */
storylintOffer(thing, word)
{
    if (thing == nil)
        return;
#ifdef STORYLINT_ADV3
    cmdDict.addWord(thing, word, &noun);
#else
    thing.addVocabWord(word, 4 /* MatchNoun */);
#endif
    local isTopic = word == 'zzqxb' && storylintWorld.storylintList not in (nil, &giveTopics, &showTopics);
    if (isTopic || !thing.ofKind(Thing) || storylintInScope(thing))
        return;
    local player = libGlobal.playerChar;
    local room = player.getOutermostRoom();
    if (storylintIsDark())
        storylintGiveLight();
    if (storylintInScope(thing))
        return;
    storylintSend('facts', 'forced', 'put within reach');
    if (thing.isIn(room))
    {
        for (local each = thing, local depth = 0; each not in (nil, room) && depth < 20; each = each.location, depth++)
        {
#ifdef STORYLINT_ADV3
            if (each.ofKind(Hidden))
                each.discovered = true;
            if (each != thing && each.ofKind(BasicOpenable))
                each.masterObject.isOpen_ = true;
#else
            each.isHidden = nil;
            if (each != thing)
                each.isOpen = true;
#endif
        }
        if (storylintInScope(thing))
            return;
    }
#ifdef STORYLINT_ADV3
    thing.baseMoveInto(word == 'zzqxb' && storylintIsPortable(thing) ? player : room);
    libGlobal.invalSenseCache();
#else
    thing.moveInto(word == 'zzqxb' && storylintIsPortable(thing) ? player : room);
#endif
}

storylintIsDark()
{
#ifdef STORYLINT_ADV3
    return !libGlobal.playerChar.isLocationLit();
#else
    return !libGlobal.playerChar.outermostVisibleParent().isIlluminated();
#endif
}

storylintGiveLight()
{
    storylintSend('facts', 'forced', 'given a light');
#ifdef STORYLINT_ADV3
    libGlobal.playerChar.brightness = 3;
    libGlobal.invalSenseCache();
#else
    libGlobal.playerChar.isLit = true;
#endif
}

storylintInScope(thing)
{
#ifdef STORYLINT_ADV3
    libGlobal.invalSenseCache();
    return libGlobal.playerChar.scopeList().indexOf(thing) != nil;
#else
    return Q.scopeList(libGlobal.playerChar).toList().indexOf(thing) != nil;
#endif
}

/* The entry that is being tried answers, even where it is not active. */
storylintAnswer(list, natural, isLast)
{
    local entry = storylintWorld.storylintEntry;
    if (entry == nil || list != storylintWorld.storylintList || (natural == nil && !isLast))
        return natural;
    storylintWorld.storylintEntry = nil;
    if (natural != entry)
        storylintSend('facts', 'forced', 'this topic made to answer');
    return entry;
}

#ifdef STORYLINT_ADV3
modify TopicDatabase
    findTopicResponse(fromActor, topic, convType, path)
    {
        return storylintAnswer(convType.topicListProp, inherited(fromActor, topic, convType, path), ofKind(Thing));
    }
;
#endif
#ifdef STORYLINT_RESPONSES
modify Actor
    findBestResponse(list, topic)
    {
        return storylintAnswer(list, inherited(list, topic), true);
    }
;
#endif
