#charset "us-ascii"
#include <tads.h>
#include <gramprod.h>

/* Tells what the running game holds. survey.ts reads it. */

/* The game's own code may fail when it is asked out of turn. */
storylintSafely(ask)
{
    try
    {
        return ask();
    }
    catch (Exception error)
    {
        return nil;
    }
}

storylintListOf(value)
{
    return value == nil ? [] : dataType(value) == TypeList ? value : [value];
}

storylintIsPortable(thing)
{
#ifdef STORYLINT_ADV3
    return !thing.ofKind(NonPortable) && !thing.ofKind(Intangible) && !thing.ofKind(Actor);
#else
    return !thing.isFixed;
#endif
}

/* It gives one answer to nearly every action. */
storylintIsScenery(thing)
{
#ifdef STORYLINT_ADV3
    return thing.ofKind(Decoration) || thing.ofKind(Distant) || thing.ofKind(Intangible);
#else
    return thing.isDecoration;
#endif
}

/* The numbers of the things in the player's room. */
storylintHere()
{
    local room = libGlobal.playerChar.getOutermostRoom();
    local all = storylintObjects();
    local numbers = new Vector(50);
    for (local at in 1 .. all.length())
    {
        if (all[at].ofKind(Thing) && (all[at] == room || storylintSafely({: all[at].isIn(room)})))
            numbers.append(at);
    }
    return numbers.toList();
}

/* Each direction that a room has a value for, with where it leads if that can be told without going there. */
storylintExits()
{
    local all = storylintObjects();
    local numbers = storylintNumbers();
    local names = storylintSymbols();
    local directions = new Vector(16);
    forEachInstance(Direction, {direction: directions.append(direction)});
    foreach (local room in all.subset({each: each.ofKind(Room)}))
    {
        foreach (local direction in directions.subset({each: each.dirProp != nil && room.propType(each.dirProp) not in (nil, TypeNil)}))
        {
            local target = storylintSafely({: storylintTargetOf(room, direction.dirProp).getOutermostRoom()});
            storylintSend('facts', 'exit', numbers[room], names[direction.dirProp], direction.name, target ? numbers[target] : nil);
        }
    }
}

storylintTargetOf(room, prop)
{
    /* In adv3Lite a method does the travelling itself. */
#ifdef STORYLINT_ADV3
    local connector = room.propType(prop) is in (TypeObject, TypeCode) ? room.(prop) : nil;
    return connector.ofKind(UnlistedProxyConnector) ? nil : connector.getDestination(room, libGlobal.playerChar);
#else
    local connector = room.propType(prop) == TypeObject ? room.(prop) : nil;
    return connector.ofKind(UnlistedProxyConnector) ? nil : connector.getDestination(room);
#endif
}

storylintNumbers()
{
    local all = storylintObjects();
    local numbers = new LookupTable(512, 2048);
    for (local at in 1 .. all.length())
        numbers[all[at]] = at;
    return numbers;
}

/* The names of objects and properties. */
storylintSymbols()
{
    local names = new LookupTable(2048, 8192);
    t3GetGlobalSymbols().forEachAssoc(function(name, value) {
        if (dataType(value) is in (TypeProp, TypeObject))
            names[value] = name;
    });
    return names;
}

storylintSurvey()
{
    local all = storylintObjects();
    local numbers = storylintNumbers();
    local names = storylintSymbols();
    local words = new LookupTable(512, 2048);
#ifdef STORYLINT_ADV3
    cmdDict.forEachWord({each, word, part: words[each] = (part == &noun ? [word] + (words[each] ?? []) : (words[each] ?? []) + word)});
#endif
    foreach (local each in all)
    {
        if (!each.ofKind(Thing) && !each.ofKind(Topic))
            storylintSafely({: storylintTellEntry(each, numbers, names)});
        else
            storylintSafely({: storylintTellThing(each, numbers[each], words[each] ?? [], names)});
    }
    foreach (local rule in predicate.getGrammarInfo())
        storylintSafely({: storylintTellVerb(rule, names)});
#ifndef STORYLINT_ADV3
    forEachInstance(Doer, {doer: storylintSend('facts', 'doer', names[doer], storylintSafely({: doer.cmd}))});
#endif
}

storylintTellThing(thing, number, words, names)
{
#ifndef STORYLINT_ADV3
    words = storylintListOf(thing.vocabWords).mapAll({word: word.wordStr});
#endif
    /* What a `modify` covers is a class with no name. */
    local layers = [thing], classes = [], own = [];
    for (local at = 1; at <= layers.length(); at++)
    {
        foreach (local prop in layers[at].getPropList())
        {
            local name = names[prop] ?? '';
            if (layers[at].propType(prop) is in (TypeCode, TypeDString) || name.find('obj') != nil)
                own += name;
        }
        foreach (local parent in layers[at].getSuperclassList())
        {
            if (names[parent] == nil && at < 20)
                layers += parent;
            else
                classes += names[parent] ?? '';
        }
    }
    local kind = !thing.ofKind(Thing) ? 'topic' : thing.ofKind(Room) ? 'room'
        : storylintSafely({: storylintIsScenery(thing)}) ? 'scenery'
        : storylintSafely({: storylintIsPortable(thing)}) ? 'portable' : 'fixed';
    local name = storylintSafely({: thing.disambigName}) ?? storylintSafely({: thing.name});
    local title = kind == 'room' ? storylintSafely({: thing.roomName}) ?? storylintSafely({: thing.roomTitle}) : nil;
    local room = kind == 'topic' ? nil
        : storylintSafely({: (thing.ofKind(MultiLoc) ? thing.locationList[1] : thing).getOutermostRoom()});
    storylintSend('facts', 'thing', number, names[thing], kind, title ?? name, room && room.ofKind(Room),
                  words.join(' '), classes.join(' '), own.join(' '));
}

storylintTellEntry(entry, numbers, names)
{
    local owner = entry.location, first = entry;
    while (owner != nil && !owner.ofKind(Thing))
        owner = owner.location;
    /* An AltTopic matches what the entry that holds it does. */
    while (first.matchObj == nil && first.location.ofKind(TopicEntry))
        first = first.location;
    local subject = storylintListOf(first.matchObj).valWhich({each: numbers[each] != nil});
    storylintSend('facts', 'entry', numbers[entry], numbers[owner], subject ? numbers[subject] : nil,
                  storylintListOf(entry.includeInList).mapAll({list: names[list] ?? ''}).join(' '),
                  first.propType(&matchPattern) == TypeSString ? first.matchPattern : nil);
}

/* Such as "put {dobjMatch:nounList} in {iobjMatch:singleNoun}". */
storylintTellVerb(rule, names)
{
#ifdef STORYLINT_ADV3
    local action = rule.gramMatchObj.baseActionClass;
#else
    local action = rule.gramMatchObj.action;
#endif
    if (rule.gramBadness != 0 || action == nil || action.ofKind(SystemAction))
        return;
    local words = rule.gramTokens.mapAll({token: token.gramTokenType == GramTokTypeLiteral ? token.gramTokenInfo
        : '{' + (names[token.gramTargetProp] ?? '') + ':' + (names[token.gramTokenInfo] ?? '') + '}'});
    storylintSend('facts', 'verb', names[action], words.join(' '));
}
