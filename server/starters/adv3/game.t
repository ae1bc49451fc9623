#charset "utf-8"
#include <adv3.h>
#include <en_us.h>

// Check the game with: storylint lint, storylint playtest . and storylint test

versionInfo: GameID
    IFID = '0F0F0F0F-0F0F-4F0F-8F0F-0F0F0F0F0F0F'
    name = 'A Swarm in May'
    byline = 'by Your Name'
    version = '1'
;

gameMain: GameMainDef
    initialPlayerChar = me
    showIntro()
    {
        "<q>Mind the bees,</q> said your aunt, and caught the bus. That was an
        hour ago. The bees have just left too.\b";
    }
;

garden: Room 'Garden'
    "The hive stands silent, with a flowerpot upside down beside it. The shed
    is to the east. Something to the north is humming. "
    north = orchard
    east = shedDoor
;

// A plus sign puts an object in the last one that has fewer of them.
+ me: Actor;

+ Fixture 'silent empty hive/beehive' 'hive'
    "Nobody is home. "
;

+ flowerpot: Underside, Fixture 'upside down flower flowerpot/pot' 'flowerpot'
    "Nothing has ever grown in it. Your aunt keeps it for looking innocent. "
;

++ shedKey: Hidden, Key 'small rusty key' 'rusty key'
    "It has spent a long time out of doors. "
;

+ shedDoor: LockableWithKey, Door 'shed door/shed' 'shed door'
    "It is the only sound part of the shed. "
    keyList = [shedKey]
;

shed: Room 'Shed'
    "It smells of wax and warm tar in here. The way out is to the west. "
    west = shedDoorInside
    out asExit(west)
;

+ shedDoorInside: LockableWithKey, Door -> shedDoor 'shed door' 'shed door';

+ basket: Thing 'straw basket' 'straw basket'
    "It is round, dark and dry: all that a bee looks for in a house. "
;

orchard: Room 'Orchard'
    "The swarm hangs from the lowest branch of the pear tree, brown and
    shivering. You could easily shake it down, or go back south. "
    south = garden
;

+ branch: Fixture 'lowest low pear brown branch/tree/swarm/bees' 'branch'
    "It bends under twenty thousand bees, all making up their mind. "
    dobjFor(Shake)
    {
        // check() may refuse the action; action() carries it out.
        check()
        {
            if (!basket.isIn(gActor))
                failCheck('You take hold of the branch, and think about where
                    the bees would land. You need something to catch them in. ');
        }
        action()
        {
            "You hold up the basket and give the branch one hard shake. The
            swarm drops in like a pudding.\b
            When your aunt comes home, the hive is humming. <q>No trouble?</q>
            she asks. You pick a bee out of your collar, and say none. ";
            finishGameMsg(ftVictory, [finishOptionUndo]);
        }
    }
;

// A verb of your own takes three things: an action, its words, and an answer for every other object.
DefineTAction(Shake);

VerbRule(Shake)
    'shake' singleDobj
    : ShakeAction
    verbPhrase = 'shake/shaking (what)'
;

modify Thing
    dobjFor(Shake)
    {
        preCond = [touchObj]
        action() { "Nothing falls out. "; }
    }
;
