// The story in the documentation's map. Two mistakes are deliberate: a mistyped exit, and the room that it cuts off.
#include <tads.h>
#include "advlite.h"

versionInfo: GameID
    name = 'Saltmarsh House'
;

gameMain: GameMainDef
    initialPlayerChar = me
;

tide: object
    isLow = nil
;

causeway: Room 'Causeway' "The road ends where the marsh begins. "
    north = courtyard
    east: TravelConnector {
        destination = mudflats
        canTravelerPass(traveler) { return tide.isLow; }
    }
;

+ me: Thing 'you'
    person = 2
    isFixed = true
    contType = Carrier
;

mudflats: Room 'Mudflats' "The sea is a bright line, a long way off. "
    west = causeway
    northeast = boathouse
;

boathouse: Room 'Boathouse' "A punt hangs from the rafters. "
    southwest = mudflats
    north = seaWall
;

courtyard: Room 'Courtyard' "Samphire grows between the cobbles. "
    south = causeway
    north = frontDoor
    west = stables
    east = orchard
;

+ frontDoor: Door 'front door'
    otherSide = hallDoor
;

stables: Room 'Stables' "Six stalls, and one name still over a manger. "
    east = courtyard
;

orchard: Room 'Orchard' "Every tree leans away from the wind. "
    west = courtyard
    northeast = seaWall
;

seaWall: Room 'Sea Wall' "The only high ground for miles. "
    southwest = orchard
    south = boathouse
;

hall: Room 'Great Hall' "A tidemark runs round the panelling. "
    south = hallDoor
    west = kitchen
    east = library
    north = gallery
    up = landing
;

+ hallDoor: Door 'front door'
    otherSide = frontDoor
;

kitchen: Room 'Kitchen' "A hatch drops straight into the stables. "
    east = hall
    south = stables
    down = cellar
;

library: Room 'Library' "The lowest shelves were given up long ago. "
    west = hall
;

gallery: Room 'Long Gallery' "Nine portraits, all with the same chin. "
    south = hall
    east = chaple
;

chapel: Room 'Chapel' "Salt has eaten the brasses. "
    west = gallery
;

landing: Room 'Landing' "The boards are dry up here. "
    down = hall
    north = lookout
    east = nursery
;

nursery: Room 'Nursery' "The toy ark has seen real water. "
    west = landing
;

lookout: Room 'Lookout' "A telescope points at nothing. "
    south = landing
;

cellar: Room 'Cellar' "Something drips. "
    up = kitchen
    south = smugglersCut
    east = saltStore
;

saltStore: Room 'Salt Store' "White to the ceiling. "
    west = cellar
;

smugglersCut: Room 'Smugglers\' Cut' "The passage smells of weed and brandy. "
    north = cellar
    east = (tide.isLow ? mudflats : nil)
;
