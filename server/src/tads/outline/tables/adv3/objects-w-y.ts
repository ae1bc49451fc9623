export const OBJECTS_W_Y = `
class WaitAction < IAction : baseActionClass=WaitAction execAction(0)
class WearAction < TAction : actionDobjProp=&actionDobjWear baseActionClass=WearAction checkDobjProp=&checkDobjWear
  preCondDobjProp=&preCondDobjWear remapDobjProp=&remapDobjWear verDobjProp=&verifyDobjWear
class Wearable < Thing : allStates=[wornState,unwornState] getEncumberingBulk(1) getEncumberingWeight(1) getState
  isHeldBy(1) isWorn(0) isWornBy(1) makeWornBy(1) preCondDobjDoff=[roomToHoldObj] preCondDobjWear=[objHeld]
  tryHolding(0) whatIfHeldBy(2) wornBy=nil Dobj.Doff/av Dobj.Remove/acpmv Dobj.ShowTo/p Dobj.Wear/av
class WearingLister < InventoryLister : showListItem(4) showListItemCounted(4)
class WearingSublister < WearingLister : showListEmpty(2)- showListPrefixWide(3)- showListSuffixWide(3)-
  showSeparateContents(4)-
class WebBannerWin < OutputStreamWindow : createOutputStreamObj(0) flushBanner(0) init(0) setSize(3)- sizeToContents(0)-
  writeToBanner(1)
class WebWinOutputStream < OutputStream : construct(1) execute(0)- win_=nil writeFromStream(1)
class WestAction < TravelAction : baseActionClass=WestAction getDirection=westDirection
object westDirection < CompassDirection : dirProp=&west sortingOrder=1300
class YellAction < IAction : baseActionClass=YellAction execAction(0)
class YesAction < ConvIAction : baseActionClass=YesAction execAction(0)
class YesNoTopic < MiscTopic : includeInList=[&miscTopics] matchList=[yesTopicObj,noTopicObj]
class YesTopic < YesNoTopic : matchList=[yesTopicObj]
class YouProd < PronounProd : pronounType=PronounYou
class YourAdjProd < PossessivePronounAdjProd : canBeAnaphor=nil pronounType=PronounYou
class YoursNounProd < PossessivePronounNounProd : pronounType=PronounYou
object yesConvType < ConvType : defaultResponse(3) defaultResponseProp=&defaultYesResponse topicListProp=&miscTopics
  unknownMsg=&sayYesMsg
object yesTopicObj`;
