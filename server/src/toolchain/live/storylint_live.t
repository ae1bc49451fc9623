#charset "us-ascii"
#include <tads.h>

/*
 *   Linked after storylint_driver.t where a person or a walkthrough plays. It hands over the game's text with its tags,
 *   and tells the state. tads.ts is its other half.
 */

modify storylintState
    storylintText = nil
;

replace aioSay(txt)
{
    if (t3GetVMPreinitMode())
        return;
    if (storylintState.storylintText == nil)
        storylintState.storylintText = new transient Vector(100);
    storylintState.storylintText.append(toString(txt));
}

/* In pieces, since a string holds only 64 KB. */
storylintFlush()
{
    local pieces = storylintState.storylintText ?? [];
    local text = '';
    storylintState.storylintText = nil;
    foreach (local piece in pieces)
    {
        for (local at = 1; at <= piece.length(); at += 2000)
        {
            text += piece.substr(at, 2000);
            if (text.length() > 2000)
            {
                storylintSend('text', text);
                text = '';
            }
        }
    }
    if (text != '')
        storylintSend('text', text);
}

modify storylintWatch(work)
{
    try
    {
        return replaced(work);
    }
    finally
    {
        storylintFlush();
    }
}

replace aioClearScreen() { aioSay('\b'); }

/* A name may be a method, which may fail or print. */
storylintLabelOf(thing, prop = &name)
{
    local name = nil;
    try
    {
        name = thing.(prop);
    }
    catch (Exception error) { }
    storylintState.storylintText = nil;
    return dataType(name) == TypeSString ? name : storylintNameOf(thing);
}

storylintPause()
{
    local player = libGlobal.playerChar;
    storylintFlush();
    if (dataType(player) != TypeObject)
        return;
    local room = player.getOutermostRoom();
    local score = defined(libScore) ? libScore.totalScore : nil;
    local held = (player.contents ?? []).subset({thing: !storylintIsPart(thing)});
#ifdef STORYLINT_ADV3
    local title = &roomName;
#else
    local title = &roomTitle;
#endif
    storylintSend('state', room ? storylintLabelOf(room, title) : nil, score, held.mapAll({thing: storylintLabelOf(thing)})...);
}

storylintIsPart(thing)
{
#ifdef STORYLINT_ADV3
    return thing.ofKind(NonPortable) || thing.ofKind(Intangible);
#else
    return thing.propType(&isFixed) == TypeTrue;
#endif
}

/* Input */

modify storylintAsk([event])
{
    if (event[1] != 'start')
        storylintPause();
    return replaced(event...);
}

modify aioInputEvent(timeout)
{
    storylintPause();
    return replaced(timeout);
}
