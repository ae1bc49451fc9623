#charset "utf-8"
#include <adv3.h>
#include <en_us.h>

versionInfo: GameID name = 'The Comet';
gameMain: GameMainDef initialPlayerChar = me;

hall: Room 'Hall'
    "The astronomer's coat is still on its hook. Her study lies north,
    and a stair winds up to the dome. "
    north = studdy
    up = dome
;

+ me: Actor;

study: Room 'Study'
    "Star charts cover every wall. The hall is back to the south. "
    south = hall
    up = dome
;

+ logbook: Readable 'leather log/logbook' 'logbook'
    "The last entry reads: <q>It is early.</q> <.reveal comet> "
    initSpecailDesc = "A logbook lies open on the floor. "
;
