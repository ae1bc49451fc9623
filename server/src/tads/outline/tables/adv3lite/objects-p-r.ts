export const OBJECTS_P_R = `
class ParagraphManager < OutputFilter : filterText(2) leadingMultiPat leadingSinglePat renderAfterInput=nil renderText'
  suppressAfter suppressBefore
class ParseError < Exception : allowOnRespell=nil curable=nil display(0) errStage=1 rankCorrection(3) tryCuring(2)
class ParseErrorQuestion < Question : construct(1) err=nil parseAnswer(2) priority=true
class Parser : DefaultAction=ExamineOrGoTo autoLook=true autoSpell defaultActions=true emptyCommand(0) lastTokens=nil
  parse(1) parseToksOnly(1) question=nil rmcType(0) showUnknownWords=nil spellTimeLimit=250 updateVocab(0)
object PartOf < ExtLocType
class Passage < TravelConnector Thing : PushTravelVia=PushTravelThrough canGoThroughMe=true isFixed=true
  location=lexicalParent preCondDobjGoThrough=[travelPermitted,touchObj]
  preCondIobjPushTravelThrough=[travelPermitted,touchObj] Dobj.Enter/acpmrv Dobj.GoAlong/acpmrv Dobj.GoThrough/a
object Past < VerbTense : name='past'
object PastPerfect < VerbTense : name'
class PathPassage < Passage : traversalMsg Dobj.ClimbDown/acpmrv Dobj.ClimbUp/acpmrv Dobj.Follow/acpmrv
class Pathfinder : cachedRoute=nil currentDestination=nil findDestinations(1)- findPath(2) nodesVisited=nil
  pathsFound=nil steps=1 takeOneStep(0)
object Perfect < VerbTense : name='perfect'
class Platform < Surface : isBoardable=true
class Player < Actor : isFixed=true isInitialPlayerChar=true isProper=true person=2
class PlugAttachable : alreadyAttachedMsg alreadyPluggedInMsg attachTo(1) attachmentLister=plugAttachableLister
  canPlugIntoMe=true cannotBeAttachedMsg cannotPlugInAnyMoreMsg isPlugable=true isPluggedIn=nil makeDetachedFrom(1)
  makePlugged(1) needsExplicitSocket=true notAttachedMsg notAttachedToThatMsg okayAttachMsg(0) okayDetachFromMsg
  okayDetachMsg preCondIobjPlugInto=[touchObj] reportAttachAsPlug=true socketCapacity=1 Dobj.PlugIn/arv
  Dobj.PlugInto/arv Dobj.Unplug/arv Dobj.UnplugFrom/arv Iobj.AttachTo/c Iobj.PlugInto/cv
object PlugIn < TAction : actionDobjProp=&actionDobjPlugIn baseActionClass=PlugIn checkDobjProp=&checkDobjPlugIn
  preCondDobjProp=&preCondDobjPlugIn remapDobjProp=&remapDobjPlugIn reportDobjProp=&reportDobjPlugIn
  verDobjProp=&verifyDobjPlugIn
object PlugInto < TIAction : actionDobjProp=&actionDobjPlugInto actionIobjProp=&actionIobjPlugInto
  baseActionClass=PlugInto checkDobjProp=&checkDobjPlugInto checkIobjProp=&checkIobjPlugInto
  preCondDobjProp=&preCondDobjPlugInto preCondIobjProp=&preCondIobjPlugInto remapDobjProp=&remapDobjPlugInto
  remapIobjProp=&remapIobjPlugInto reportDobjProp=&reportDobjPlugInto reportIobjProp=&reportIobjPlugInto
  resolveIobjFirst=nil verDobjProp=&verifyDobjPlugInto verIobjProp=&verifyIobjPlugInto
class PossessiveProduction < Production : build(2)
class PostRestoreObject < ModuleExecObject : restoreCode=nil
class PostUndoObject < ModuleExecObject
object Pour < TAction : actionDobjProp=&actionDobjPour againRepeatsParse=nil baseActionClass=Pour
  checkDobjProp=&checkDobjPour preCondDobjProp=&preCondDobjPour remapDobjProp=&remapDobjPour
  reportDobjProp=&reportDobjPour verDobjProp=&verifyDobjPour
object PourInto < TIAction : actionDobjProp=&actionDobjPourInto actionIobjProp=&actionIobjPourInto againRepeatsParse=nil
  baseActionClass=PourInto checkDobjProp=&checkDobjPourInto checkIobjProp=&checkIobjPourInto
  preCondDobjProp=&preCondDobjPourInto preCondIobjProp=&preCondIobjPourInto remapDobjProp=&remapDobjPourInto
  remapIobjProp=&remapIobjPourInto reportDobjProp=&reportDobjPourInto reportIobjProp=&reportIobjPourInto
  resolveIobjFirst=nil verDobjProp=&verifyDobjPourInto verIobjProp=&verifyIobjPourInto
object PourOnto < TIAction : actionDobjProp=&actionDobjPourOnto actionIobjProp=&actionIobjPourOnto againRepeatsParse=nil
  baseActionClass=PourOnto checkDobjProp=&checkDobjPourOnto checkIobjProp=&checkIobjPourOnto
  preCondDobjProp=&preCondDobjPourOnto preCondIobjProp=&preCondIobjPourOnto remapDobjProp=&remapDobjPourOnto
  remapIobjProp=&remapIobjPourOnto reportDobjProp=&reportDobjPourOnto reportIobjProp=&reportIobjPourOnto
  resolveIobjFirst=nil verDobjProp=&verifyDobjPourOnto verIobjProp=&verifyIobjPourOnto
class PreCondition : checkPreCondition(2) preCondOrder=100 verifyPreCondition(1)-
class PreRestartObject < ModuleExecObject
class PreSaveObject < ModuleExecObject
modify PreinitObject : execBeforeMe=[libObjectInitializer] reverseGlobalSymbols=nil
object Present < VerbTense : name='present'
class Production : addNounListItem(2) build(2) determiner=nil findAction(0) findChild(1) findParent(1)
  getNounPhraseRole(0) getText(0) getTokens(0) grammarInfoForBuild(0) isChildOf(1) noteEndOfSentence(2)
  nounPhraseRole=nil npClass parent=nil visitLiteral(3) visitProd(3)
class PromptDaemon < Event : executeEvent(0) isPromptDaemon=true
class Pronoun : all=[] ante=[] construct(0) matchObj(1) person=3 reflexive=nil resolve(0) setAntecedents(1)
class PronounError < ResolutionError : construct(2) pronoun=nil
class PronounProduction < Production : build(2)
class ProxyActor : active addTopic(1) getActor location=nil
class ProxyDest : filterResolveList(3)
class ProxyExit < MultiLoc Decoration : decorationActions=[TravelVia,Examine,Enter,GoThrough] exitProp=nil
  initialLocationClass=Room isInitiallyIn(1) travelAction=nil Dobj.Enter/acpmrv Dobj.GoThrough/acpmrv Dobj.TravelVia/aV
class ProxyRoom < ProxyDest Passage : desc initVocab(0) Dobj.LookIn/acpmrv
object Pull < TAction : actionDobjProp=&actionDobjPull againRepeatsParse=nil baseActionClass=Pull
  checkDobjProp=&checkDobjPull preCondDobjProp=&preCondDobjPull remapDobjProp=&remapDobjPull
  reportDobjProp=&reportDobjPull verDobjProp=&verifyDobjPull
object Purloin < TAction : actionDobjProp=&actionDobjPurloin addExtraScopeItems(0+) afterAction(0)-
  againRepeatsParse=true baseActionClass=Purloin beforeAction(0)- checkDobjProp=&checkDobjPurloin
  preCondDobjProp=&preCondDobjPurloin remapDobjProp=&remapDobjPurloin reportDobjProp=&reportDobjPurloin turnSequence(0)-
  unhides=true verDobjProp=&verifyDobjPurloin
object Push < TAction : actionDobjProp=&actionDobjPush againRepeatsParse=nil baseActionClass=Push
  checkDobjProp=&checkDobjPush preCondDobjProp=&preCondDobjPush remapDobjProp=&remapDobjPush
  reportDobjProp=&reportDobjPush verDobjProp=&verifyDobjPush
object PushTravelClimbDown < TIAction : actionDobjProp=&actionDobjPushTravelClimbDown
  actionIobjProp=&actionIobjPushTravelClimbDown baseActionClass=PushTravelClimbDown
  checkDobjProp=&checkDobjPushTravelClimbDown checkIobjProp=&checkIobjPushTravelClimbDown isPushTravelAction=true
  preCondDobjProp=&preCondDobjPushTravelClimbDown preCondIobjProp=&preCondIobjPushTravelClimbDown
  remapDobjProp=&remapDobjPushTravelClimbDown remapIobjProp=&remapIobjPushTravelClimbDown
  reportDobjProp=&reportDobjPushTravelClimbDown reportIobjProp=&reportIobjPushTravelClimbDown
  verDobjProp=&verifyDobjPushTravelClimbDown verIobjProp=&verifyIobjPushTravelClimbDown viaMode=Down
object PushTravelClimbUp < TIAction : actionDobjProp=&actionDobjPushTravelClimbUp
  actionIobjProp=&actionIobjPushTravelClimbUp baseActionClass=PushTravelClimbUp
  checkDobjProp=&checkDobjPushTravelClimbUp checkIobjProp=&checkIobjPushTravelClimbUp isPushTravelAction=true
  preCondDobjProp=&preCondDobjPushTravelClimbUp preCondIobjProp=&preCondIobjPushTravelClimbUp
  remapDobjProp=&remapDobjPushTravelClimbUp remapIobjProp=&remapIobjPushTravelClimbUp
  reportDobjProp=&reportDobjPushTravelClimbUp reportIobjProp=&reportIobjPushTravelClimbUp
  verDobjProp=&verifyDobjPushTravelClimbUp verIobjProp=&verifyIobjPushTravelClimbUp viaMode=Up
object PushTravelDir < TAction : actionDobjProp=&actionDobjPushTravelDir baseActionClass=PushTravelDir
  checkDobjProp=&checkDobjPushTravelDir curIobj=nil direction=nil doTravel(0) execAction(1) isPushTravelAction=true
  preCondDobjProp=&preCondDobjPushTravelDir remapDobjProp=&remapDobjPushTravelDir
  reportDobjProp=&reportDobjPushTravelDir travelAllowed=nil verDobjProp=&verifyDobjPushTravelDir
object PushTravelEnter < TIAction : actionDobjProp=&actionDobjPushTravelEnter actionIobjProp=&actionIobjPushTravelEnter
  baseActionClass=PushTravelEnter checkDobjProp=&checkDobjPushTravelEnter checkIobjProp=&checkIobjPushTravelEnter
  isPushTravelAction=true preCondDobjProp=&preCondDobjPushTravelEnter preCondIobjProp=&preCondIobjPushTravelEnter
  remapDobjProp=&remapDobjPushTravelEnter remapIobjProp=&remapIobjPushTravelEnter
  reportDobjProp=&reportDobjPushTravelEnter reportIobjProp=&reportIobjPushTravelEnter
  verDobjProp=&verifyDobjPushTravelEnter verIobjProp=&verifyIobjPushTravelEnter viaMode=Into
object PushTravelGetOutOf < TIAction : actionDobjProp=&actionDobjPushTravelGetOutOf
  actionIobjProp=&actionIobjPushTravelGetOutOf baseActionClass=PushTravelGetOutOf
  checkDobjProp=&checkDobjPushTravelGetOutOf checkIobjProp=&checkIobjPushTravelGetOutOf isPushTravelAction=true
  preCondDobjProp=&preCondDobjPushTravelGetOutOf preCondIobjProp=&preCondIobjPushTravelGetOutOf
  remapDobjProp=&remapDobjPushTravelGetOutOf remapIobjProp=&remapIobjPushTravelGetOutOf
  reportDobjProp=&reportDobjPushTravelGetOutOf reportIobjProp=&reportIobjPushTravelGetOutOf
  verDobjProp=&verifyDobjPushTravelGetOutOf verIobjProp=&verifyIobjPushTravelGetOutOf viaMode=OutOf
object PushTravelThrough < TIAction : actionDobjProp=&actionDobjPushTravelThrough
  actionIobjProp=&actionIobjPushTravelThrough addExtraScopeItems(1) baseActionClass=PushTravelThrough
  checkDobjProp=&checkDobjPushTravelThrough checkIobjProp=&checkIobjPushTravelThrough isPushTravelAction=true
  preCondDobjProp=&preCondDobjPushTravelThrough preCondIobjProp=&preCondIobjPushTravelThrough
  remapDobjProp=&remapDobjPushTravelThrough remapIobjProp=&remapIobjPushTravelThrough
  reportDobjProp=&reportDobjPushTravelThrough reportIobjProp=&reportIobjPushTravelThrough
  verDobjProp=&verifyDobjPushTravelThrough verIobjProp=&verifyIobjPushTravelThrough viaMode=Through
object PutBehind < TIAction : actionDobjProp=&actionDobjPutBehind actionIobjProp=&actionIobjPutBehind allowAll=true
  announceMultiAction=nil baseActionClass=PutBehind checkDobjProp=&checkDobjPutBehind checkIobjProp=&checkIobjPutBehind
  getAll(2) preCondDobjProp=&preCondDobjPutBehind preCondIobjProp=&preCondIobjPutBehind
  remapDobjProp=&remapDobjPutBehind remapIobjProp=&remapIobjPutBehind reportDobjProp=&reportDobjPutBehind
  reportIobjProp=&reportIobjPutBehind verDobjProp=&verifyDobjPutBehind verIobjProp=&verifyIobjPutBehind
object PutIn < TIAction : actionDobjProp=&actionDobjPutIn actionIobjProp=&actionIobjPutIn allowAll=true
  announceMultiAction=nil baseActionClass=PutIn checkDobjProp=&checkDobjPutIn checkIobjProp=&checkIobjPutIn getAll(2)
  preCondDobjProp=&preCondDobjPutIn preCondIobjProp=&preCondIobjPutIn remapDobjProp=&remapDobjPutIn
  remapIobjProp=&remapIobjPutIn reportDobjProp=&reportDobjPutIn reportIobjProp=&reportIobjPutIn
  verDobjProp=&verifyDobjPutIn verIobjProp=&verifyIobjPutIn
object PutOn < TIAction : actionDobjProp=&actionDobjPutOn actionIobjProp=&actionIobjPutOn allowAll=true
  announceMultiAction=nil baseActionClass=PutOn checkDobjProp=&checkDobjPutOn checkIobjProp=&checkIobjPutOn getAll(2)
  preCondDobjProp=&preCondDobjPutOn preCondIobjProp=&preCondIobjPutOn remapDobjProp=&remapDobjPutOn
  remapIobjProp=&remapIobjPutOn reportDobjProp=&reportDobjPutOn reportIobjProp=&reportIobjPutOn
  verDobjProp=&verifyDobjPutOn verIobjProp=&verifyIobjPutOn
object PutUnder < TIAction : actionDobjProp=&actionDobjPutUnder actionIobjProp=&actionIobjPutUnder allowAll=true
  announceMultiAction=nil baseActionClass=PutUnder checkDobjProp=&checkDobjPutUnder checkIobjProp=&checkIobjPutUnder
  getAll(2) preCondDobjProp=&preCondDobjPutUnder preCondIobjProp=&preCondIobjPutUnder remapDobjProp=&remapDobjPutUnder
  remapIobjProp=&remapIobjPutUnder reportDobjProp=&reportDobjPutUnder reportIobjProp=&reportIobjPutUnder
  verDobjProp=&verifyDobjPutUnder verIobjProp=&verifyIobjPutUnder
object parserStyleTag < StyleTag : closeText='' openText=''
object pcRouteFinder < Pathfinder : findDestinations(1)
object plugAttachableLister < simpleAttachmentLister
object pluralDummy_ < Thing : noteName(1)-
object portDir < ShipboardDirection : arrivalName departureName dirProp=&port name opposite=starboardDir
  sortingOrder=4000
object Q : canHear(2) canReach(2) canSee(2) canSmell(2) canTalkTo(2) canThrowTo(2) dynamicSpecials=true inLight(1)
  inLightFor(2) knownScopeList(0) reachBlocker(2) reachProblem(2) reachProblemCheck(2) reachProblemVerify(2)
  scentBlocker(2) scopeList(1) sightBlocker(2) soundBlocker(2) topicScopeList(0)
object QDefaults < Special : active=true canHear(2) canReach(2) canSee(2) canSmell(2) canTalkTo(2) canThrowTo(2)
  inLight(1) inLightFor(2) knownScopeList(0) priority=0 reachBlocker(2) reachProblem(2) reachProblemCheck(2)
  reachProblemVerify(2) scentBlocker(2) scopeList(1) sightBlocker(2) soundBlocker(2) topicScopeList(0)
object QSenseRegion < Special : active=true canHear(2) canSee(2) canSmell(2) canTalkTo(2) canThrowTo(2) inLight(1)
  inLightFor(2) nonBlocker(2) priority=2 reachBlocker(2) sightBlockingContainer(2)
class QuantifierProduction < Production : build(2) visitProd(3)
object Query < ImplicitConversationAction : baseActionClass=Query dqinfo execAction(1) qType=nil
  topicListProperty=&queryTopics
object QueryAbout < TopicTAction : actionDobjProp=&actionDobjQueryAbout baseActionClass=QueryAbout
  checkDobjProp=&checkDobjQueryAbout execAction(1) iqinfo isConversational=true preCondDobjProp=&preCondDobjQueryAbout
  qType=nil remapDobjProp=&remapDobjQueryAbout reportDobjProp=&reportDobjQueryAbout unhides=IndirectObject
  verDobjProp=&verifyDobjQueryAbout
class QueryTopic < SpecialTopic : buildName(0) includeInList=[&queryTopics] initializeTopicEntry(0) matchTopic(1)
  qtype=nil
object QueryVague < MiscConvAction : baseActionClass=QueryVague execAction(1) qType=nil responseProp=&queryTopics
class Question : answerTemplate=nil parseAnswer(2) priority=nil
object Quit < SystemAction : baseActionClass=Quit execAction(1)
class QuittingException < Exception
object quoteFilter < OutputFilter InitObject : execute(0) filterText(2) quoteCheck(0) quoteCount=0 quotePat
  showWarnings=true
class RandomEventList < RandomFiringScript EventList : doScript(0) getNextRandom(0)
class RandomFiringScript : checkEventOdds(0) doScript(0) eventPercent=100 eventReduceAfter=nil eventReduceTo=nil
class ReachProblem : check(1) construct(1) target_=nil verify(0)-
class ReachProblemBlocker < ReachProblem : check(1) construct(2) obstructor_=nil reachBlockedMsg(0) verify(0)
class ReachProblemCheckReach < ReachProblem : check(1) construct(2) errMsg_=nil
class ReachProblemDistance < ReachProblem : construct(2) source_=nil tooFarAwayMsg(0) verify(0)
class ReachProblemReachIn < ReachProblem : blocker=nil check(1) construct(2) target=nil
class ReachProblemReachOut < ReachProblem : check(1)
class ReachProblemRemote < ReachProblem : check(1) construct(2) destRoom=nil origRoom=nil sayGoTo(1) target=nil
  tooFarAwayMsg(0)
class ReachProblemVerifyReach < ReachProblem : construct(2) source_=nil verify(0)
object Read < TAction : actionDobjProp=&actionDobjRead againRepeatsParse=nil announceMultiAction=true
  baseActionClass=Read checkDobjProp=&checkDobjRead getAll(2) preCondDobjProp=&preCondDobjRead
  remapDobjProp=&remapDobjRead reportDobjProp=&reportDobjRead verDobjProp=&verifyDobjRead
class RearContainer < Thing : contType=Behind
object Record < FileOpAction : baseActionClass=Record fileDisposition=2 filePromptMsg fileTypeID=5 logFileType=2
  performFileOp(2) setUpRecording(1) showCancelMsg(0)
object RecordEvents < Record : baseActionClass=RecordEvents logFileType=3
object RecordEventsString < RecordString : baseActionClass=RecordEventsString logFileType=3
object RecordOff < SystemAction : baseActionClass=RecordOff execAction(1) includeInUndo=nil turnOffRecording(1)
object RecordString < Record : baseActionClass=RecordString execAction(1)
class Redirector : askMissingLiteral(1+) doInstead(1+) doNested(1+) doOtherAction(2+)
class ReflexivePronoun < Pronoun : all=[] construct(0) person pronoun=nil resolve(0)
class Region : addExtraScopeItems(1) addToContents(1+) addToRoomList(1) allRegions(0) briefGoTo=nil extraScopeItems=[]
  familiar=nil fastGoTo=nil isFamiliar(0+) isIn(1) isOrIsIn(1) makeRegionLists(0) moveMLIntoAdd(1) moveMLOutOf(1)
  notifyAfter(0) notifyBefore(0) regionAfterAction(0)- regionAfterTravel(2)- regionBeforeAction(0)-
  regionBeforeTravel(2)- regionDaemon(0) regions=nil removeFromContents(1+) roomList=nil rooms=nil setFamiliarRooms(0+)
  travelerEntering(2)- travelerLeaving(2)-
class RejectParseTreeError < CommandError : display(0)
class RemapCmd : cmd='' cmdTermHash=[] cmdTerms=[] doInstead(1+) doInsteadItems=nil during=nil execute(0)- execute_(0)
  remappedCmd=nil turnSequence(0) turnsTaken=1 when=true where=nil
object Remove < TAction : actionDobjProp=&actionDobjRemove againRepeatsParse=nil baseActionClass=Remove
  checkDobjProp=&checkDobjRemove preCondDobjProp=&preCondDobjRemove remapDobjProp=&remapDobjRemove
  reportDobjProp=&reportDobjRemove verDobjProp=&verifyDobjRemove
class ReplaceRedirector < Redirector : redirect(2+)
object Replay < FileOpAction : baseActionClass=Replay fileDisposition=1 filePromptMsg fileTypeID=5 inputScriptOkay(1)
  performFileOp(2) scriptOptionFlags=0 showCancelMsg(0)
object ReplayString < Replay : baseActionClass=ReplayString execAction(1)
class ResolutionError < ParseError : construct(1) np=nil rankCorrection(3) txt=nil
class ResolvedTopic : aName construct(2) getBestMatch(0) getTopicText name person=3 theName tokens=nil topicList=nil
object Restart < SystemAction : affirmativeLetter' baseActionClass=Restart doRestartGame(0) execAction(1)
object Restore < SystemAction : askAndRestore(0) baseActionClass=Restore execAction(1) filePromptFailed(0)
  filePromptFailedMsg(1) includeInUndo=nil performRestore(2) startupRestore(1)
object RestoreString < Restore : baseActionClass=RestoreString execAction(1)
class RexQuestion < Question : answerFunc=nil answerPat=nil construct(2) parseAnswer(2)
class Room < TravelConnector Thing : addExtraScopeItems(1) addToRegions(0) aft=nil afterTravel(2)- allRegions(0)
  allowCompassDirections=true allowDarkTravel=nil allowShipboardDirections(0) audibleRooms=[] beforeTravel(2)-
  canHearInFrom(1) canHearOutTo(1) canSeeInFrom(1) canSeeOutTo(1) canSmellInFrom(1) canSmellOutTo(1) cannotGoThatWay(1)
  cannotGoThatWayInDark(1) cannotGoThatWayInDarkMsg cannotGoThatWayMsg cannotReachTargetMsg(1) contType=In
  destName=theName destination(0) down=nil east=nil examineStatus(0) execTravel(3) extraScopeItems=[]
  floorObj=defaultGround fore=nil getAllRegions(0) getConnector(1) getConnectorTo(1) getDirection(1) getDirectionTo(1)
  getOutermostRoom(0) in=nil inRoomName(1) interiorDesc(0) interiorParent(0) isDestinationKnown=visited isFamiliar(0+)
  isFixed=true isIn(1) isLit=true isOpen=true lastSeenAt=self linkedRooms=[] litWithin(0) lookOnEnter(1)
  noScriptAfterListen=true north=nil northeast=nil northwest=nil notifyAfter(0) notifyBefore(0) notifyDeparture(2)
  out=nil outermostParent=self outermostVisibleParent(0) port=nil regions=nil regionsInCommonWith(1)
  remoteContentsLister=remoteRoomContentsLister remoteDesc(1) remoteMiscContentsList=nil remoteRoomListOrder(1)
  remoteSecondSpecialList=nil roomAfterAction(0)- roomBeforeAction(0)- roomDaemon(0) roomFirstDesc=nil setDestInfo(2)
  showConnectedMiscContents(1) showFirstConnectedSpecials(1) showFirstRemoteSpecials(1) showRemoteMiscContents(1)
  showSecondConnectedSpecials(1) showSecondRemoteSpecials(1) showStatuslineExits(0) smellSize=large smellableRooms=[]
  sortRoomSublist(2) soundSize=large south=nil southeast=nil southwest=nil starboard=nil statusName(1) talkableRooms=[]
  throwableRooms=[] travelerEntering(2)- travelerLeaving(2)- unmentionRemoteContents(0) up=nil useInteriorDesc=true
  visibleRooms=[] visited=nil west=nil Dobj.Examine/a Dobj.GetOutOf/a Dobj.GoTo/v Iobj.PushTravelGetOutOf/a
object regionPreinit < PreinitObject : execute(0)
object remapCmdDicts < PreinitObject : addHashMap(2) execute(0) processCmd(2) remapTbl=nil
object remapCmdTokenizer < Tokenizer : rules_ tokCvtStripSingle(3) tokDoEmptyString(3)
object remoteRoomContentsLister < ItemLister : contentsListedProp=&contentsListedInLook listed(1) showListPrefix(3)
  showListSuffix(3)
object remoteSubContentsLister < ItemLister : contentsListedProp=&contentsListedInLook listed(1) showListPrefix(3)
  showListSuffix(3)
object restoreOptionRestoreAnother < finishOptionRestore
object restoreOptionStartOver < finishOptionRestart
object reverseAttachableDoer < Doer : execAction(1)
object roomcontentsStyleTag < StyleTag
object roomdescStyleTag < StyleTag
object roomnameStyleTag < StyleTag
object roomparaStyleTag < StyleTag
object routeFinder < Pathfinder : excludeLockedDoors=true findDestinations(1)`;
