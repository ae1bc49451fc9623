export const OBJECTS_W_Y = `
object Wait < IAction : baseActionClass=Wait execAction(1)
object Wear < TAction : actionDobjProp=&actionDobjWear baseActionClass=Wear checkDobjProp=&checkDobjWear
  preCondDobjProp=&preCondDobjWear remapDobjProp=&remapDobjWear reportDobjProp=&reportDobjWear
  verDobjProp=&verifyDobjWear
class Wearable < Thing : isWearable=true
class WebBannerWin < OutputStreamWindow : createOutputStreamObj(0) flushBanner(0) init(0) setSize(3)- sizeToContents(0)-
  writeToBanner(1)
class WebWinOutputStream < OutputStream : construct(1) execute(0)- win_=nil writeFromStream(1)
object World < PreinitObject : buildUniversalScope(0) execute(0) scope(0) scope_=nil universalScope=nil
object Worn < ExtLocType
object Write < LiteralAction : againRepeatsParse=nil baseActionClass=Write execAction(1)
object WriteOn < LiteralTAction : actionDobjProp=&actionDobjWriteOn againRepeatsParse=nil baseActionClass=WriteOn
  checkDobjProp=&checkDobjWriteOn doActionOnce(0) preCondDobjProp=&preCondDobjWriteOn remapDobjProp=&remapDobjWriteOn
  reportDobjProp=&reportDobjWriteOn verDobjProp=&verifyDobjWriteOn
object WriteVague < IAction : baseActionClass=WriteVague execAction(1)
object westDir < CompassDirection : arrivalName departureName dirProp=&west name opposite=eastDir sortingOrder=1300
object wornLister < ItemLister : listed(1)
object Yall < Pronoun : person=2 resolve(0)
object Yell < IAction : baseActionClass=Yell execAction(1)
class YesNoQuestion < GramQuestion : construct(1) priority=true
class YesNoTopic < MiscTopic : includeInList=[&miscTopics] matchObj=[yesTopicObj,noTopicObj] name
class YesOrNoProduction < Production : build(2)
class YesTopic < MiscTopic : includeInList=[&miscTopics] matchObj=yesTopicObj name
object You < Pronoun : person=2 resolve(0)
object Yourself < ReflexivePronoun : pronoun=You
object Yourselves < ReflexivePronoun : pronoun=Yall
object yesTopicObj : familiar=true`;
