// The names in the extensions that come with adv3, in the notation of ../table.ts.

export const ADV3_EXTENSIONS: Readonly<Record<string, string>> = {
  customstatus: `
object CustomStatus < Thing : descContentsLister(0) examineStatus(0)- reportActorStatus(0) reportAttachments(0)
  reportContents(0) reportContentsWith(1) reportCurrentlyLockedStatus(0) reportCurrentlyOpenStatus(0)
  reportLockedStatus(0) reportOpenStatus(0) reportOpenStatusAndContents(0) reportPosture(0) reportState(0)
  Dobj.LockedStatus/r Dobj.OpenStatus/r
`,
  openstate: `
modify BasicOpenable : aNameOpenClosed(0) adjective='open''closed' distinguishers matchNameCommon(2) nameOpenClosed
  pluralNameOpenClosed theNameOpenClosed
object closedState < ThingState : stateTokens
object openClosedDistinguisher < Distinguisher : aName(1) canDistinguish(2) countName(2) name(1) theName(1)
object openState < ThingState : stateTokens
`,
  simpleattachable: `
class SimpleAttachable < Attachable : canAttachTo(1) contentsLister handleAttach(1) handleDetach(1) initializeThing(0)
  inlineContentsLister isAttachedToMajor isAttachedToMinor isListed isListedInContents isListedWhenAttached=true
  isMajorItemFor(1) minorAttachmentItems=[] preCondDobjAttachTo preCondDobjTake preCondIobjAttachTo remapDobjTakeFrom
object inlineListingAttachmentsLister < ContentsLister : showListEmpty(2)- showListPrefixWide(3) showListSuffixWide(3)
object objDetachedFromLocation < PreCondition : checkPreCondition(2)
object objNotAttachedToMajor < PreCondition : checkPreCondition(2) verifyPreCondition(1)
property byLine htmlByLine
`,
  combinereports: `
modify CommandAnnouncement : getMessageText(0+)
modify CommandReport : construct(0) dobj_=nil
modify DropAction : afterActionMain(0) vCorrect(1)
modify PutBehindAction : afterActionMain(0) vCorrect(1)
modify PutInAction : afterActionMain(0) vCorrect(1)
modify PutOnAction : afterActionMain(0) vCorrect(1)
modify PutUnderAction : afterActionMain(0) vCorrect(1)
modify TAction : getActionDescWith(1) pat vCheck(1) vCorrect(1) verbName(0)
modify TIAction : getActionDescWith(1)
modify TakeAction : afterActionMain(0) vCorrect(1)
modify TakeFromAction : afterActionMain(0) vCorrect(1)
object actionReportManager : afterActionMain(0) minLengthToSummarize=2 processFailures(1) summarizeFailures=nil
object definiteObjectLister < SimpleLister : showListItem(4)
`,
  cquotes: `
object cquoteOutputFilter < OutputFilter : aggressive=nil filterText(2) patAggressive patIsCont1Tag patIsCont2Tag
  patIsFormatTag patIsHTMLTag patIsPossTag
`,
  custmsg: `
modify Actor : examineStatus(0)
modify ActorState : postureReportable=true
modify ContainerDoor : examineStatus(0) openDesc openStatusReportable
modify LightSource : notProvidingLightMsg providingLightMsg
modify Matchstick : notProvidingLightMsg providingLightMsg
modify Openable : openStatusReportable
modify Thing : examineSpecialContents(0) specialContentsListedInExamine=true
modify ThingState : listName(1) msgProp=nil
modify Wearable : unwornMsg wornMsg
modify lightSourceStateOff : msgProp=&notProvidingLightMsg
modify lightSourceStateOn : msgProp=&providingLightMsg
modify matchStateLit : msgProp=&providingLightMsg
modify matchStateUnlit : msgProp=&notProvidingLightMsg
modify openableDescContentsLister : showListEmpty(2) showListPrefixWide(3)
modify unwornState : msgProp=&unwornMsg
modify wornState : msgProp=&wornMsg
`,
  custombanner: `
class CustomBannerWindow < BannerWindow : activate(0+) altCaptureOutput(1) altClearWindow(0)- altCursorTo(2)-
  altFlushBanner(0)- altSetOutputStream(0) altSetScreenColor(1)- altSetTextColor(2)- altWriteToBanner(1)- autoSize=nil
  bannerArgs=nil canDisplay captureOutput(1) clearBeforeUpdate=true clearWindow(0) currentContents='' cursorTo(2)
  deactivate(0+) flushBanner(0) initBannerDisplay(0) initBannerLayout(0) initBannerWindow(0) initBeforeMe(0)
  isActive=true removeBanner(0) restoreBannerDisplay(0) restoreRemove(0) setOutputStream(0) setScreenColor(1) setSize(3)
  setTextColor(2) shouldDisplay showCurrentContents(0+) sizeToContents(0) updateContents(1+) writeToBanner(1)
modify MenuItem : display(0)
object customBannerInit < InitObject PostUndoObject : execBeforeMe=[bannerInit] execute(0)
object customBannerRestore < PostRestoreObject : execBeforeMe=[bannerTracker] execute(0)
object customBannerRestoreRemove < PostRestoreObject : execAfterMe=[bannerTracker] execute(0)
`,
  newnames: `
modify Action : cacheMultiObjectAnnouncements(2) getResolvedObjList(1) maybeAnnounceMultiObject(3)
modify CommandTranscript : announceMultiActionObject(3)
modify MultiObjectAnnouncement : construct(4)
modify ResolveInfo : multiAnnounce=nil
modify TAction : announceDefaultObject(3) doActionMain(0) getResolvedObjList(1)
modify TIAction : announceDefaultObject(3) doActionMain(0) getResolvedObjList(1)
modify Thing : getAnnouncementDistinguisher(1) getBestDistinguisher(1) getInScopeDistinguisher(0)
modify libMessages : announceAmbigActionObject(3) announceMultiActionObject(3)
`,
  pathfind: `
class BasePathFinder : findPath(2) forEachAdjacent(2)-
class PathFinderNode : bestDist=nil construct(1) graphNode=nil predNode=nil
object npcRoomPathFinder < roomPathFinder : getDestination(3)
object roomPathFinder < BasePathFinder : actor_=nil findPath(3) forEachAdjacent(2) getDestination(3) includeRoom(1)
`,
  showtranscript: `
function showClassName(1) showTranscript(0)
property dobj_ valToSymbol
`,
  smartaccompany: `
modify AccompanyingInTravelState : sayDeparting(1)
modify AccompanyingState : afterActionMain(0) beforeTravel(2)
modify GuidedTourState : afterActionMain(0)-
`,
  subtime: `
class ClockEvent : compareTime(1) eventReached(0) eventTime=[1,0,0] formatTime(1)
object clockManager < PreinitObject : addMinutes(2) baseScaleFactor=60 checkTime(0) checkTimeFmt(1) curTime=nil
  diffMinutes(2) eventList=nil eventReached(1) execute(0) formatTime(2) lastEvent=nil nextTime=nil turnLastCommitted=0
`,
  tcommand: `
modify Actor : lastCommandTopic_=nil obeyCommand(2) obeySystemCommands=nil systemActionToNPC(0)
modify ActorState : autoBlockSystemCommands=true autoBlockTopicCommands=true explainBlockSystemCommand(0)
  explainBlockTopicCommand(0) obeyCommand(2)
object AltCommandTopic < AltTopic : actionResponse(2)- handleAction(2)- handleTopic(2) obeyCommand=nil
object AltTCommandTopic < CommandHelper AltCommandTopic
object CommandHelper : cmdAction=nil cmdDir=nil cmdDobj=nil cmdIobj=nil cmdPhrase=nil cmdTopic=nil handleAction(2)
  proper(1) properNames=[] topicCmdPhrase(0)
modify CommandTopic : actionResponse(2)- handleAction(2)- handleTopic(2) matchDobj=nil matchIobj=nil matchObjs(2)
  matchTopic(2) obeyCommand=nil
modify DefaultCommandTopic : actionResponse(2)- handleAction(2)- handleTopic(2) matchScore=3 obeyCommand=nil
class DefaultTCommandTopic < CommandHelper DefaultCommandTopic
class SuggestedCommandTopic < SuggestedTopic : fullName suggestionGroup=[suggestionCommandGroup]
class TCommandTopic < CommandHelper CommandTopic
object suggestionCommandGroup < SuggestionListGroup : groupPrefix"
function youToMe(1)
`,
};
