#charset "utf-8"
#include <tads.h>
#include "advlite.h"

// Check the game with: storylint lint, storylint playtest . and storylint test

versionInfo: GameID
    IFID = '0F0F0F0F-0F0F-4F0F-8F0F-0F0F0F0F0F0F'
    name = 'Five to Midnight'
    byline = 'by Your Name'
    version = '1'
;

gameMain: GameMainDef
    initialPlayerChar = me
    showIntro()
    {
        "It has been five to midnight for a quarter of an hour. The whole town
        is waiting for the new year, and you are the one who was meant to wind
        the clock.\b";
    }
;

square: Room 'Town Square'
    "The crowd stands with its glasses raised, and its arms are getting tired.
    The way into the tower is to the north. "
    north = lodge
;

// A plus sign puts an object in the last one that has fewer of them.
+ me: Thing 'you'
    isFixed = true
    person = 2
    contType = Carrier
;

+ Decoration 'crowd; tired; people glasses arms'
    "Some of them have begun to look at you. "
;

+ Decoration 'tower; clock'
    "Its clock says five to midnight, with great confidence. "
;

lodge: Room 'Foot of the Tower'
    "There is just room here for you and an umbrella stand. You can go up, or
    south to the square. "
    south = square
    up = loft
;

+ Fixture 'umbrella stand; iron; umbrellas'
    "Everything long and thin in this building ends up in it, sooner or later. "
    // Looking in the stand, or searching it, turns this up.
    hiddenIn = [crank]
;

crank: Thing 'brass crank; winding; handle'
    "It is as long as your arm, with a square hole at one end. "
;

loft: Room 'Clock Loft'
    "You have never known it so quiet. The clock fills the loft, and a square
    peg sticks out of its side, for winding it. The only way is down. "
    down = lodge
;

+ clock: Fixture 'clock; square; peg side works'
    "Every wheel is leaning on the next, ready to go. "
    dobjFor(Wind)
    {
        // verify() says whether the action makes sense; check() may refuse it; action() carries it out.
        verify() { }
        check()
        {
            if (!crank.isIn(gActor))
                "Your fingers slip on the peg. You had the crank last week, when
                you came in out of the rain. ";
        }
        action()
        {
            "You fit the crank and lean on it. Something deep inside clears its
            throat, and ticks.\b
            Five minutes later the bell nearly knocks you down, and the cheer
            comes up through the floor. It is the longest year that the town
            has ever had, and nobody else will ever know why. ";
            finishGameMsg(ftVictory, [finishOptionUndo]);
        }
    }
;

// A verb of your own takes three things: an action, its words, and an answer for every other object.
DefineTAction(Wind);

VerbRule(Wind)
    'wind' ('up' | ) singleDobj
    : VerbProduction
    action = Wind
    verbPhrase = 'wind/winding (what)'
    missingQ = 'what do you want to wind'
;

modify Thing
    dobjFor(Wind)
    {
        preCond = [touchObj]
        verify() { illogical('That needs no winding. '); }
    }
;
