#charset "utf-8"
#include <adv3.h>
#include <en_us.h>

dome: Room 'Dome'
    "The shutters are open to the sky. Stairs lead down to the hall. "
    down = hall
;

+ telescope: Fixture 'brass telescope/eyepiece' 'telescope'
    "It points <<if gRevealed('comet')>>straight at the comet<<else>>low
    over the hills<<end>>. "

    dobjFor(LookThrough) {
        action() { "{You/he} see{s} a smudge of light with a long tail. "; }
    }
;
