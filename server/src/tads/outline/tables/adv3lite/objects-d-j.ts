export const OBJECTS_D_J = `
class DSBase : attachedDir(0) byRoom(1) connDir(1) dirName doorDir(0) getDestination(1) inRoom1 inRoom2
  isDestinationKnown room1=nil room1Dir(0) room2=nil room2Dir(0)
class DSCon < DSBase MultiLoc : addToLocations(0) desc(0) initialLocationList=[room1,room2] room1Desc=nil room2Desc=nil
  visibleInDark(0)
class DSDoor < DSCon Door : lockability makeLocked(1) makeOpen(1) otherSide=self room1Lockability room2Lockability
class DSPassage < DSCon Passage
class DSPathPassage < DSCon PathPassage
class DSStairway < DSCon StairwayUp : PushTravelVia byEnd(1) cannotClimbDownMsg cannotClimbMsg cannotPushClimbDownMsg
  cannotPushClimbMsg findUpperAndLowerEnds(0) inLower inUpper lowerEnd=nil preinitThing(0) sayActorFollowing(2)
  sayDeparting(1) traversalMsg upOrDown upperEnd=nil Dobj.Climb/v Dobj.ClimbDown/arv Iobj.PushTravelClimbDown/v
  Iobj.PushTravelClimbUp/v
class DSTravelConnector < DSBase TravelConnector
class Daemon < Event : construct(3) executeEvent(0) interval_=1
modify Date : getHMS(0)
object Debug < SystemAction : baseActionClass=Debug execAction(1)
object DebugCtl : all enabled messageIDs status(0)
object DebugI < SystemAction : baseActionClass=DebugI execAction(1)
class Decoration < Fixture : isDecoration=true
class DefaultAgendaTopic < AgendaManager DefaultAnyTopic : active handleTopic(0) matchScore=10
class DefaultAnyNonSayTopic < DefaultAnyTopic : includeInList matchScore=2
class DefaultAnyTopic < DefaultTopic : includeInList matchGreetings=nil matchObj
class DefaultAskForTopic < DefaultTopic : includeInList=[&askForTopics] matchScore=5
class DefaultAskQueryTopic < DefaultTopic : includeInList=[&queryTopics,&askTopics] matchScore=4
class DefaultAskTellTopic < DefaultTopic : includeInList=[&askTopics,&tellTopics] matchScore=4
class DefaultAskTopic < DefaultTopic : includeInList=[&askTopics] matchScore=5
class DefaultCommandTopic < CommandTopicHelper DefaultTopic : includeInList=[&commandTopics] matchObj=[Action]
  matchScore=5
class DefaultConsultTopic < ConsultTopic : isActive=true matchScore=1 matchTopic(1)
class DefaultConversationTopic < DefaultTopic :
  includeInList=[&sayTopics,&queryTopics,&askTopics,&tellTopics,&askForTopics,&talkTopics] matchScore=2
class DefaultConvstayTopic < DefaultAnyTopic : convstayTag' handleTopic(0) isConversational(0) matchNonConv=true
  matchObj nonConvResponse
class DefaultGiveShowTopic < DefaultTopic : includeInList=[&giveTopics,&showTopics] matchScore=4
class DefaultGiveTopic < DefaultTopic : includeInList=[&giveTopics] matchScore=5
class DefaultNonSayTopic < DefaultConversationTopic :
  includeInList=[&queryTopics,&askTopics,&tellTopics,&askForTopics,&talkTopics] matchScore=3
class DefaultQueryTopic < DefaultTopic : includeInList=[&queryTopics] matchScore=5
class DefaultSayQueryTopic < DefaultTopic : includeInList=[&sayTopics,&queryTopics] matchScore=4
class DefaultSayTellTalkTopic < DefaultTopic : includeInList=[&sayTopics,&tellTopics,&talkTopics] matchScore=3
class DefaultSayTellTopic < DefaultTopic : includeInList=[&sayTopics,&tellTopics] matchScore=4
class DefaultSayTopic < DefaultTopic : includeInList=[&sayTopics] matchScore=5 topicResponse"
class DefaultShowTopic < DefaultTopic : includeInList=[&showTopics] matchScore=5
class DefaultTalkTopic < DefaultTopic : includeInList=[&talkTopics] matchScore=5
class DefaultTellTalkTopic < DefaultTopic : includeInList=[&tellTopics,&talkTopics] matchScore=4
class DefaultTellTopic < DefaultTopic : includeInList=[&tellTopics] matchScore=5
class DefaultThought < Thought : handleResponse(0) matchObj=[Thing,Topic] matchScore=1 matchTopic(1) topicResponse(0)
class DefaultTopic < ActorTopicEntry : avoidMatching(1) exceptions=[] matchObj=[Thing,Topic,yesTopicObj,noTopicObj]
  matchScore=1 matchTopic(1)
object Definite < Determiner
class DelayedAgendaItem < AgendaItem : isReady readyTime=0 setDelay(1)
class DestInfo : construct(2+) destIsBack_=nil destName_=nil dest_=nil dir_=nil others_=[]
object Detach < TAction : actionDobjProp=&actionDobjDetach baseActionClass=Detach checkDobjProp=&checkDobjDetach
  getAll(2) preCondDobjProp=&preCondDobjDetach remapDobjProp=&remapDobjDetach reportDobjProp=&reportDobjDetach
  verDobjProp=&verifyDobjDetach
object DetachFrom < TIAction : actionDobjProp=&actionDobjDetachFrom actionIobjProp=&actionIobjDetachFrom
  baseActionClass=DetachFrom checkDobjProp=&checkDobjDetachFrom checkIobjProp=&checkIobjDetachFrom getAll(2)
  preCondDobjProp=&preCondDobjDetachFrom preCondIobjProp=&preCondIobjDetachFrom remapDobjProp=&remapDobjDetachFrom
  remapIobjProp=&remapIobjDetachFrom reportDobjProp=&reportDobjDetachFrom reportIobjProp=&reportIobjDetachFrom
  verDobjProp=&verifyDobjDetachFrom verIobjProp=&verifyIobjDetachFrom
class Determiner
class Dial < Settable : canTurnMeTo=true Dobj.Turn/a Dobj.TurnTo/acpmrv
object Dig < TAction : actionDobjProp=&actionDobjDig againRepeatsParse=nil baseActionClass=Dig
  checkDobjProp=&checkDobjDig preCondDobjProp=&preCondDobjDig remapDobjProp=&remapDobjDig reportDobjProp=&reportDobjDig
  verDobjProp=&verifyDobjDig
object DigWith < TIAction : actionDobjProp=&actionDobjDigWith actionIobjProp=&actionIobjDigWith againRepeatsParse=nil
  baseActionClass=DigWith checkDobjProp=&checkDobjDigWith checkIobjProp=&checkIobjDigWith
  preCondDobjProp=&preCondDobjDigWith preCondIobjProp=&preCondIobjDigWith remapDobjProp=&remapDobjDigWith
  remapIobjProp=&remapIobjDigWith reportDobjProp=&reportDobjDigWith reportIobjProp=&reportIobjDigWith
  resolveIobjFirst=nil verDobjProp=&verifyDobjDigWith verIobjProp=&verifyIobjDigWith
object DirectObject < NounRole : curObjProp=&curDobj matchProp=&dobjMatch missingReplyProp=&dobjReply name='dobj'
  npListProp=&dobjNPs objListProp=&dobjs objMatchProp=&dobjInfo objProp=&dobj order=1
class Direction : allDirections classInit(0) departureName=nil dirProp=nil initializeDirection(0) name=nil nameTab
  opposite=nil oppositeProp(1) propDir(1) sortingOrder=1
class DisambigProduction < Production : addNounListItem(2)
class DistResult : appliesTo=[] construct(1) distinguisher=nil partSize(1) partition(1) partitioned=[]
class Distant < ProxyDest Decoration : checkReach(1) decorationActions destination=nil notImportantMsg Dobj.GoTo/av
class Distinguisher : all=[] appliesTo(1) apply(1) classInit(0) classInitFirst=[StateDistinguisher] disambiguating=nil
  equal(2) getNames(2+) sortOrder=0
object DoNothing < TIAction : actionDobjProp=&actionDobjDoNothing actionIobjProp=&actionIobjDoNothing
  baseActionClass=DoNothing checkDobjProp=&checkDobjDoNothing checkIobjProp=&checkIobjDoNothing curDobj curIobj
  curObj=curDobj grammarTemplates preCondDobjProp=&preCondDobjDoNothing preCondIobjProp=&preCondIobjDoNothing
  remapDobjProp=&remapDobjDoNothing remapIobjProp=&remapIobjDoNothing reportDobjProp=&reportDobjDoNothing
  reportIobjProp=&reportIobjDoNothing verDobjProp=&verifyDobjDoNothing verIobjProp=&verifyIobjDoNothing
object DoTest < LiteralAction : afterAction(0)- baseActionClass=DoTest exec(1) turnSequence(0)-
class Doer < Redirector : checkDirection(1) cmd='' exec(1) execAction(1) handleAction=nil ignoreError=nil priority=100
  redirect(2+) strict=nil
class DoerCmd : cmd=[] compareTo(1) construct(2) doer=nil doerTab=nil findDoers(1) matchCmd(1) matchConditions(0)
  seqno=0
class DoerParser : action_=nil construct(4) pat_=nil roles_=[] verb_=nil
class DoerParserTable : addParser(1) getParsers(1) ptab
object Doff < TAction : actionDobjProp=&actionDobjDoff allowAll=true baseActionClass=Doff checkDobjProp=&checkDobjDoff
  getAll(2) preCondDobjProp=&preCondDobjDoff remapDobjProp=&remapDobjDoff reportDobjProp=&reportDobjDoff
  verDobjProp=&verifyDobjDoff
class Door < TravelConnector Thing : PushTravelVia=PushTravelThrough autoUnlock=nil canGoThroughMe=true
  cannotGoThroughClosedDoorMsg checkTravelBarriers(1) destination(0) doorList=[] execTravel(3) isDestinationKnown=nil
  isFixed=true isListed=nil isOpen=nil isOpenable=true location=lexicalParent makeLocked(1) makeOpen(1)
  openStatusReportable=nil otherSide=nil preCondDobjGoThrough=[travelPermitted,touchObj,objOpen]
  preCondIobjPushTravelThrough=[travelPermitted,touchObj,objOpen] preinitThing(0) sayActorFollowing(2) sayDeparting(1)
  sayDoorOpens(0) sayTravelerOpensDoor(1) traversalMsg visibleInDark(0) Dobj.Enter/acpmrv Dobj.GoThrough/a
object Down < ViaType
object Drink < TAction : actionDobjProp=&actionDobjDrink baseActionClass=Drink checkDobjProp=&checkDobjDrink
  preCondDobjProp=&preCondDobjDrink remapDobjProp=&remapDobjDrink reportDobjProp=&reportDobjDrink
  verDobjProp=&verifyDobjDrink
object Drop < TAction : actionDobjProp=&actionDobjDrop advancedGroupHandling=true allowAll=true baseActionClass=Drop
  checkDobjProp=&checkDobjDrop execGroup(1) getAll(2) preCondDobjProp=&preCondDobjDrop remapDobjProp=&remapDobjDrop
  reportDobjProp=&reportDobjDrop verDobjProp=&verifyDobjDrop
object default1Doer < Doer : cmd'
object default2Doer < Doer : cmd'
object default3Doer < Doer : cmd'
object default4Doer < Doer : cmd'
object defaultGround < Floor
object descContentsLister < ItemLister : contentsListedProp=&contentsListedInExamine listed(1)
object dictionaryPlaceholder
object disambigNameDistinguisher < Distinguisher : equal(2) sortOrder
object displayProbe : displayed=nil
object doerPreinit < PreinitObject : execute(0) expandNounLists(5)
object doubleTypographicalQuoteTag < StyleTag : closeText' openText'
object downDir < Direction : arrivalName departureName dirProp=&down name opposite=upDir sortingOrder=2000
object dummy_ < Thing : noteName(1)-
object Eat < TAction : actionDobjProp=&actionDobjEat baseActionClass=Eat checkDobjProp=&checkDobjEat
  preCondDobjProp=&preCondDobjEat remapDobjProp=&remapDobjEat reportDobjProp=&reportDobjEat verDobjProp=&verifyDobjEat
class EmptyNounError < CommandError : construct(2) curable=true display(0) tryCuring(2)
class EmptyNounProduction < Production : build(2)
class EnTravelVia < VerbProduction : missingQ' verbPhrase'
class EndConvBlocker : blockEndConv(0)
class EndOfFileException < Exception
object Enter < TAction : actionDobjProp=&actionDobjEnter baseActionClass=Enter checkDobjProp=&checkDobjEnter
  preCondDobjProp=&preCondDobjEnter remapDobjProp=&remapDobjEnter reportDobjProp=&reportDobjEnter
  verDobjProp=&verifyDobjEnter
object EnterOn < LiteralTAction : actionDobjProp=&actionDobjEnterOn againRepeatsParse=nil baseActionClass=EnterOn
  checkDobjProp=&checkDobjEnterOn preCondDobjProp=&preCondDobjEnterOn remapDobjProp=&remapDobjEnterOn
  reportDobjProp=&reportDobjEnterOn verDobjProp=&verifyDobjEnterOn
class Enterable < ProxyDest Fixture : connector=destination destination=nil isEnterable=true
  preCondIobjPushTravelEnter=[touchObj] Dobj.Enter/aV Dobj.LookIn/acpmrv Dobj.Search/acpmrv Iobj.PushTravelEnter/ac
object EnumerateSuggestions < SystemAction : baseActionClass=EnumerateSuggestions execAction(1)
class EvalToksError < Exception : displayException(0)
object Evaluate < LiteralAction : afterAction(0)- baseActionClass=Evaluate beforeAction(0)- exec(1) includeInUndo=true
  turnSequence(0)- useCompile=true
class Event : callMethod(0) captureText=nil construct(2) delayEvent(1) eventMatches(2) eventOrder=100 executeEvent(0)-
  executed=nil getNextRunTime(0) interval_=nil isPromptDaemon=nil nextRunTime=nil obj_=nil prop_=nil removeEvent(0)
  senseObj_=nil senseProp_=nil
class EventList < Script : advanceState(0) construct(1) curScriptState=1 doScript(0) doScriptEvent(1) eventList=[]
  eventListLen scriptDone(0)
object Examine < TAction : actionDobjProp=&actionDobjExamine againRepeatsParse=nil announceMultiAction=true
  baseActionClass=Examine checkDobjProp=&checkDobjExamine getAll(2) preCondDobjProp=&preCondDobjExamine
  remapDobjProp=&remapDobjExamine reportDobjProp=&reportDobjExamine verDobjProp=&verifyDobjExamine
object ExamineOrGoTo < TAction : actionDobjProp=&actionDobjExamineOrGoTo addExtraScopeItems(0+)
  baseActionClass=ExamineOrGoTo checkDobjProp=&checkDobjExamineOrGoTo exec(1) preCondDobjProp=&preCondDobjExamineOrGoTo
  remapDobjProp=&remapDobjExamineOrGoTo reportDobjProp=&reportDobjExamineOrGoTo verDobjProp=&verifyDobjExamineOrGoTo
class ExceptListProduction < Production : addNounListItem(2) build(2) qualifiedNP=nil
class ExitActionSignal < Exception
class ExitCommandLineSignal < CommandSignal
object ExitLister < Lister : exitsPrefix listerShowsDest=nil roomProp=&listExits showListAll(3) showListItems(2)
class ExitSignal < Exception
object Exits < SystemAction : baseActionClass=Exits execAction(1)
object ExitsColour < SystemAction : baseActionClass=ExitsColour execAction(1)
object ExitsMode < SystemAction : baseActionClass=ExitsMode execAction(1)
class ExpByeTopic < GreetingTopic : matchObj=[endConvBye] matchScore=200
class ExpHelloTopic < HelloTopic : matchObj=[helloTopicObj,expHelloTopicObj] matchScore=150
object ExtLocType < LocType
class ExternalEventList < EventList : scriptDone(0)-
object Extinguish < TAction : actionDobjProp=&actionDobjExtinguish baseActionClass=Extinguish
  checkDobjProp=&checkDobjExtinguish preCondDobjProp=&preCondDobjExtinguish remapDobjProp=&remapDobjExtinguish
  reportDobjProp=&reportDobjExtinguish verDobjProp=&verifyDobjExtinguish
class ExtraHint < HintOpener : checkClose(0) doHint(0) hintDelay=0 hintDone=nil hintText="" location=extraHintManager
  openedWhen=nil priority=100 setDelay(1) showHint(0)
object ExtraHints < SystemAction : baseActionClass=ExtraHints execAction(1) extraHintsActive extraHintsCmd hintsOff
  hintsOn onOff=nil onOrOff(1) showExtraHintStatus(0)
object eastDir < CompassDirection : arrivalName departureName dirProp=&east name opposite=westDir sortingOrder=1100
object emumTabInitializer < PreinitObject : execute(0)
object endConvActor
object endConvBoredom
object endConvBye
object endConvLeave
object enumSuggestionsPreparser < StringPreParser : doParsing(2)
object eventManager : addEvent(1) curEvent_=nil eventList executeList(1) executePrompt(0) executeTurn(0)
  removeCurrentEvent(0) removeEvent(1) removeMatchingEvents(2) schedulableList=[]
object everything : lst(0)
object exitLister < PreinitObject : cannotGoShowExits(2) enableHyperlinks=true enableReminder=true
  enableReminderAlways=nil execute(0) exitsOnOffCommand(2) exitsOnOffExplained=nil getRoomDescLister(0)
  getStatuslineExitsHeight(0) isReminderEnabled(0) lookAroundShowExits(3) roomDescVerbose=nil showDQSExits=true
  showExits(1) showExitsCommand(0) showExitsFrom(2) showExitsWithLister(4) showSQSExits=nil showStatuslineExits(0)
object exitsMode : inRoomDesc=nil inStatusLine=true settingDesc(0) settingFromText(1) settingID' settingToText(0)
object expHelloTopicObj
object explicitExitLister < ExitLister : showDestNames=true showListEmpty(2) showListItem(4) showListPrefixWide(3)
  showListSeparator(3) showListSuffixWide(3)
object extraHintManager < PreinitObject : activate(0) activated addToContents(1) cmdStr(1) contents=[] daemonID=nil
  deactivate(0) execute(0) explainExtraHints(0) extraHintsExist(0) hintDaemon(0) removeFromContents(1)
object extraHintStyleTag < StyleTag
class Fact : addSource(1+) addTarget(1+) adjustedPriority construct(4) currentlyKnownBy(0) defaultTruthValue=true
  desc=nil factDescs=[] getPcComment(2) getSources(0+) getTargets(0+) initializeFact(0) initiallyKnownBy=[] listOrder=1
  name=nil pcComment=nil pcCommentTab=nil priority=100 qualifiedDesc(3) relevant=true setPcComment(2) sourceIntro(1)
  sourcepat sourcesListed=nil sourcesTab=nil targetsTab=nil topics=[]
class FactConsultTopic < FactHelper ConsultTopic : autoInform=true autoReveal=true matchScore=50 noFactsMsg prefix
class FactHelper : addLineBreaks=nil alreadyKnewMsg(1) autoInform=nil autoReveal=nil doubtFactMsg(1) factIntro
  getFacts(0) knewFactAlreadyMsg listSources=nil matchObj=[Thing,Topic] noFactsMsg='' prefix='' suffix' tagList=nil
  topicResponse(0) updateSources=true
object FactInfo < SystemAction : baseActionClass=FactInfo execAction(1) showContents(1)
class FactThought < FactHelper Thought : addLineBreaks=true alreadyKnewMsg(1) listSources=true matchScore=50 noFactsMsg
  prefix updateSources=nil
object Fasten < TAction : actionDobjProp=&actionDobjFasten baseActionClass=Fasten checkDobjProp=&checkDobjFasten
  preCondDobjProp=&preCondDobjFasten remapDobjProp=&remapDobjFasten reportDobjProp=&reportDobjFasten
  verDobjProp=&verifyDobjFasten
object FastenTo < TIAction : actionDobjProp=&actionDobjFastenTo actionIobjProp=&actionIobjFastenTo
  baseActionClass=FastenTo checkDobjProp=&checkDobjFastenTo checkIobjProp=&checkIobjFastenTo
  preCondDobjProp=&preCondDobjFastenTo preCondIobjProp=&preCondIobjFastenTo remapDobjProp=&remapDobjFastenTo
  remapIobjProp=&remapIobjFastenTo reportDobjProp=&reportDobjFastenTo reportIobjProp=&reportIobjFastenTo
  resolveIobjFirst=nil verDobjProp=&verifyDobjFastenTo verIobjProp=&verifyIobjFastenTo
object Feel < TAction : actionDobjProp=&actionDobjFeel againRepeatsParse=nil announceMultiAction=true
  baseActionClass=Feel checkDobjProp=&checkDobjFeel getAll(2) preCondDobjProp=&preCondDobjFeel
  remapDobjProp=&remapDobjFeel reportDobjProp=&reportDobjFeel verDobjProp=&verifyDobjFeel
object FiatLux < IAction : baseActionClass=FiatLux beforeAction(0)- execAction(1) turnSequence(0)-
class FileOpAction < SystemAction : execAction(1) fileDisposition=2 filePromptMsg='' fileTypeID=2 includeInUndo=nil
  isRepeatable=nil performFileOp(2+)- setUpFileOp(1) showCancelMsg=""
class FinishOption : desc="" doOption(0) listed=true responseChar=nil responseKeyword='' responseMatches(1)
  showScoreInFinish=nil
class FinishType : finishMsg=nil
class Fixture < Thing : isFixed=true
class Flashlight < Switch : makeOn(1) Dobj.Extinguish/acpmrv Dobj.Light/acpmrv
object Flip < TAction : actionDobjProp=&actionDobjFlip againRepeatsParse=nil baseActionClass=Flip
  checkDobjProp=&checkDobjFlip preCondDobjProp=&preCondDobjFlip remapDobjProp=&remapDobjFlip
  reportDobjProp=&reportDobjFlip verDobjProp=&verifyDobjFlip
class Floor < MultiLoc Thing : contType=On contents contentsListed=nil decorationActions=[Examine,TakeFrom]
  initialLocationClass=Room isDecoration=true isFixed=true isInitiallyIn(1)
object Follow < TAction : actionDobjProp=&actionDobjFollow addExtraScopeItems(0+) againRepeatsParse=nil
  baseActionClass=Follow checkDobjProp=&checkDobjFollow preCondDobjProp=&preCondDobjFollow
  remapDobjProp=&remapDobjFollow reportDobjProp=&reportDobjFollow verDobjProp=&verifyDobjFollow
class FollowAgendaItem < AgendaItem : agendaOrder=1 arrivingDesc(0) beforeTravel(2)- cancel(0) connectorList=[]
  invokeItem(0) nextConnNum=0 nextConnector nextDirection noteArrival(0)- registerItem(0) resetItem(0) sayDeparting(1)
  showSpecialDesc(0) specialDesc(0) travelBlockReported=nil travelBlocked(1)- traveledThisTurn=nil
class Food < Thing : isEdible=true
object FullScore < SystemAction : baseActionClass=FullScore execAction(1) showFullScore(0)
class FuncCommand < Command : construct(2) func=nil
class Fuse < Event : construct(3) executeEvent(0)
object Future < VerbTense : name='future'
object FuturePerfect < VerbTense : name'
object factManager < PreinitObject : addFact(1) execute(0) factTab=nil getFact(1) getFactDesc(1) getPcComment(2)
  getQualifiedFactDesc(4) setPcComment(2)
object failVerifyObj < Thing : inaccessibleMsg Aobj.Default/v Dobj.Default/v Iobj.Default/v
object finishOptionAmusing < FinishOption : listOrder=60
object finishOptionCredits < FinishOption : doOption(0) listOrder=50
object finishOptionFullScore < FinishOption : doOption(0) listOrder=30 showScoreInFinish=true
object finishOptionQuit < FinishOption : doOption(0) listOrder=100
object finishOptionRestart < FinishOption : doOption(0) listOrder=10
object finishOptionRestore < FinishOption : doOption(0) listOrder=90
object finishOptionScore < FinishOption : doOption(0)- listOrder=40 listed=nil showScoreInFinish=true
object finishOptionUndo < FinishOption : doOption(0) listOrder=20
object firstPersonObj < Thing : globalParamName' name person=1
object foreDir < ShipboardDirection : arrivalName departureName dirProp=&fore name opposite=aftDir sortingOrder=4200
object ftDeath < FinishType : finishMsg
object ftFailure < FinishType : finishMsg
object ftGameOver < FinishType : finishMsg
object ftVictory < FinishType : finishMsg
object fullScoreLister < Lister : listed(1) showList(3) showListPrefix(3)
object GListTests < SystemAction : baseActionClass=GListTests execAction(1) yesNo(1)
object GTest < LiteralAction : afterAction(0)- baseActionClass=GTest exec(1) turnSequence(0)-
class GameID < GameInfoModuleID : listingOrder=1 showCredit(0) showVersion(0)
class GameInfoModuleID < MetadataModuleID : IFID='' authorEmail='' copyingRules' desc='' firstPublished=''
  forgivenessLevel='' gameInfoFilename' gameUrl='' genreName='' getGameInfoToday(0) headline='' htmlDesc=''
  languageCode='' licenseType' metadataKeys presentationProfile' releaseDate seriesName='' seriesNumber=''
  writeMetadataFile(0)
class GameMainDef : againRepeatsParse=true allVerbsAllowAll=true autoSwitchAgain=true beforeRunsBeforeCheck=nil
  fastGoTo=nil getSaveDesc(1) initialPlayerChar=nil maxScore(0) newGame(0) paraBrksBtwnSubcontents=true
  restoreAndRunGame(1) scoreRankTable=nil setAboutBox(0)- setGameTitle(0) showGoodbye(0)- showIntro(0)-
  useParentheticalListing=nil usePastTense=nil verbose=true
object GetOff < TAction : actionDobjProp=&actionDobjGetOff baseActionClass=GetOff checkDobjProp=&checkDobjGetOff
  preCondDobjProp=&preCondDobjGetOff remapDobjProp=&remapDobjGetOff reportDobjProp=&reportDobjGetOff
  verDobjProp=&verifyDobjGetOff
object GetOut < IAction : baseActionClass=GetOut execAction(1)
object GetOutOf < TAction : actionDobjProp=&actionDobjGetOutOf baseActionClass=GetOutOf checkDobjProp=&checkDobjGetOutOf
  preCondDobjProp=&preCondDobjGetOutOf remapDobjProp=&remapDobjGetOutOf reportDobjProp=&reportDobjGetOutOf
  verDobjProp=&verifyDobjGetOutOf
class GiveShowTopic < ActorTopicEntry : includeInList=[&giveTopics,&showTopics]
object GiveTo < TIAction : actionDobjProp=&actionDobjGiveTo actionIobjProp=&actionIobjGiveTo baseActionClass=GiveTo
  checkDobjProp=&checkDobjGiveTo checkIobjProp=&checkIobjGiveTo execGroup(1) preCondDobjProp=&preCondDobjGiveTo
  preCondIobjProp=&preCondIobjGiveTo remapDobjProp=&remapDobjGiveTo remapIobjProp=&remapIobjGiveTo
  reportDobjProp=&reportDobjGiveTo reportIobjProp=&reportIobjGiveTo summaryProp=nil summaryReport=nil
  verDobjProp=&verifyDobjGiveTo verIobjProp=&verifyIobjGiveTo
object GiveToImplicit < TAction : actionDobjProp=&actionDobjGiveToImplicit baseActionClass=GiveToImplicit
  checkDobjProp=&checkDobjGiveToImplicit execGroup(1) preCondDobjProp=&preCondDobjGiveToImplicit
  remapDobjProp=&remapDobjGiveToImplicit reportDobjProp=&reportDobjGiveToImplicit showReport=nil summaryProp=nil
  verDobjProp=&verifyDobjGiveToImplicit
class GiveTopic < ActorTopicEntry : includeInList=[&giveTopics]
object Go < TravelAction : execAction(1) execCycle(1) predefinedDirection=true resolvedObjectsInScope(0)
object GoAlong < TAction : actionDobjProp=&actionDobjGoAlong baseActionClass=GoAlong checkDobjProp=&checkDobjGoAlong
  preCondDobjProp=&preCondDobjGoAlong remapDobjProp=&remapDobjGoAlong reportDobjProp=&reportDobjGoAlong
  verDobjProp=&verifyDobjGoAlong
object GoBack < IAction : baseActionClass=GoBack execAction(1)
object GoIn < TravelAction : direction=inDir predefinedDirection=true
object GoNear < TAction : actionDobjProp=&actionDobjGoNear addExtraScopeItems(0+) afterAction(0)- againRepeatsParse=true
  baseActionClass=GoNear beforeAction(0)- checkDobjProp=&checkDobjGoNear preCondDobjProp=&preCondDobjGoNear
  remapDobjProp=&remapDobjGoNear reportDobjProp=&reportDobjGoNear turnSequence(0)- unhides=true
  verDobjProp=&verifyDobjGoNear
object GoOut < TravelAction : direction=outDir execAction(1) predefinedDirection=true
object GoThrough < TAction : actionDobjProp=&actionDobjGoThrough baseActionClass=GoThrough
  checkDobjProp=&checkDobjGoThrough preCondDobjProp=&preCondDobjGoThrough remapDobjProp=&remapDobjGoThrough
  reportDobjProp=&reportDobjGoThrough verDobjProp=&verifyDobjGoThrough
object GoTo < TAction : actionDobjProp=&actionDobjGoTo addExtraScopeItems(0+) againRepeatsParse=nil baseActionClass=GoTo
  checkDobjProp=&checkDobjGoTo preCondDobjProp=&preCondDobjGoTo remapDobjProp=&remapDobjGoTo
  reportDobjProp=&reportDobjGoTo reportImplicitActions=nil verDobjProp=&verifyDobjGoTo
object GoToMode < SystemAction : baseActionClass=GoToMode execAction(1)
class Goal < MenuTopicItem HintMenuObject HintOpener : displaySubItem(3) goalFullyDisplayed=nil
  goalState=UndiscoveredGoal isActiveInMenu location=nil menuContents=[] title='' updateContents(0)
object Goodbye < IAction : baseActionClass=Goodbye curObj=nil execAction(1) isConversational=true
class GramQuestion < Question : answerFunc=nil answerProd=nil construct(2) makeCommand(1) parseAnswer(2)
class GreetingTopic < MiscTopic : changeToState=nil handleTopic(0) impliesGreeting=nil includeInList=[&miscTopics]
object gameHintStatus : hintWarning=nil
class Heavy < Fixture : cannotTakeMsg
object Held < ExtLocType
object Hello < IAction : baseActionClass=Hello curObj=nil execAction(1) isConversational=true
class HelloGoodbyeTopic < GreetingTopic :
  matchObj=[helloTopicObj,impHelloTopicObj,expHelloTopicObj,endConvBye,endConvBoredom,endConvLeave,endConvActor]
  matchScore=90
class HelloTopic < GreetingTopic : handleTopic(0) matchObj=[helloTopicObj,impHelloTopicObj,expHelloTopicObj]
object Her < Pronoun
object Herself < ReflexivePronoun : pronoun=Her
object Him < Pronoun
object Himself < ReflexivePronoun : pronoun=Him
class Hint < MenuTopicSubItem : getItemText(0) hintText='' referencedGoals=[]
class HintLongTopicItem < MenuLongTopicItem HintMenuObject : isActiveInMenu=true
class HintMenu < MenuItem HintMenuObject : addToContents(1) allContents=[] initializeContents(0) isActiveInMenu title=''
  updateContents(0)
class HintMenuObject : compareForTopicSort(1) topicOrder=1000
class HintOpener : closeWhen closeWhenAchieved=nil closeWhenExamined=nil closeWhenKnown=nil closeWhenMoved=nil
  closeWhenRevealed=nil closeWhenSeen=nil closeWhenTrue=nil openWhen openWhenAchieved=nil openWhenExamined=nil
  openWhenKnown=nil openWhenMoved=nil openWhenRevealed=nil openWhenSeen=nil openWhenTrue=nil
object Hints < SystemAction : baseActionClass=Hints execAction(1) sayHintsNotPresent(0)
object HintsOff < SystemAction : baseActionClass=HintsOff execAction(1)
class HitTopic < MiscTopic : impliesGreeting=nil includeInList=[&miscTopics] isConversational=nil matchObj=hitTopicObj
class HtmlStyleTag < StyleTag : closeText htmlCloseText='' htmlOpenText='' openText plainCloseText='' plainOpenText=''
object HyperlinkSuggestions < SystemAction : baseActionClass=HyperlinkSuggestions execAction(1)
object helloTopicObj
object hintManager < PreinitObject : disableHints(0) execute(0) showHintWarning(0) showHints(0) topHintMenuObj=nil
object hitTopicObj
object hyperlinkStyleTag < HtmlStyleTag
class IAction < Action : againRepeatsParse=nil checkAction(0) execResolvedAction(0) resolvedObjectsInScope(0)
  scoreObjects(3) setResolvedObjects(0+)-
class Immovable < Thing : cannotTakeMsg isMoveable Dobj.Take/c
class ImpByeTopic < GreetingTopic : matchObj=[endConvLeave,endConvBoredom,endConvActor] matchScore=200
class ImpHelloTopic < HelloTopic : matchObj=[impHelloTopicObj] matchScore=150
class ImplicitActionFilter < OutputFilter : filterText(2)
class ImplicitConversationAction < TopicAction : defaultProperty=&noResponseMsg execAction(1) isConversational=true
  resolvePronouns(0) topicListProperty=nil topics=nil unhides=true
object In < IntLocType : listOrder=10
object Indefinite < Determiner
object IndirectObject < NounRole : curObjProp=&curIobj matchProp=&iobjMatch missingReplyProp=&iobjReply name='iobj'
  npListProp=&iobjNPs objListProp=&iobjs objMatchProp=&iobjInfo objProp=&iobj order=2
object InitialPunctPreparser < StringPreParser : doParsing(2)
class InitiateTopic < ActorTopicEntry : agendaItem=nil defaultInvocation includeInList=[&initiateTopics] matchTopic(1)
  reasonInvoked revealing=true
class InputDef : beginInputFont(0) endInputFont(0) promptFunc=nil
class InsufficientNounsError < ActorResolutionError : display(0)
object IntLocType < LocType
object Into < ViaType
object Inventory < IAction : baseActionClass=Inventory execAction(1) inventoryStyle=InventoryWide splitListing
object InventoryHybrid < SystemAction : baseActionClass=InventoryHybrid execAction(1)
object InventoryTall < SystemAction : baseActionClass=InventoryTall execAction(1)
object InventoryWide < SystemAction : baseActionClass=InventoryWide execAction(1)
object It < Pronoun
class ItemLister < Lister : contentsListedProp=&contentsListed findListGroups(1) groupTab=nil listRecursively show(2+)
  showComplexList(3) showList(3) showSimpleList(1)- subContentsListedProp=&contentsSublisted
object Itself < ReflexivePronoun : pronoun=It
object impHelloTopicObj
object inDir < Direction : arrivalName departureName dirProp=&in name opposite=outDir sortingOrder=3000
object inputManager < PostRestoreObject : cancelInputInProgress(1) execute(0) getEvent(0+) getEventOrKey(2)
  getInputDialog(5) getInputFile(4) getInputLine(0+) getInputLineExt(1) getKey(0+) inProgressDefObj=nil inputBegin(1)
  inputEventBegin(1) inputEventEnd(0) inputEventInProgress=nil inputLineBegin(1) inputLineEnd(0) inputLineInProgress=nil
  noInputTimeout=nil pauseForMore(0)
object inputlineStyleTag < HtmlStyleTag : htmlCloseText' htmlOpenText' plainCloseText='' plainOpenText=''
object inventoryLister < ItemLister : listed(1)
object inventoryTallLister < ItemLister : contentsListedProp=&contentsListed indentLevel=1 listName(1) listRecursively
  listed(1) maxIndentLevel=5 showContentsTall(2+) showList(2+) showListEmpty(1) showListPrefix(3) showListSuffix(3)-
object Jump < SpecialTravelAction : connotTravelInDark(1) fallback(1) preCond travelProp=&jump
object JumpOff < TAction : actionDobjProp=&actionDobjJumpOff baseActionClass=JumpOff checkDobjProp=&checkDobjJumpOff
  preCondDobjProp=&preCondDobjJumpOff remapDobjProp=&remapDobjJumpOff reportDobjProp=&reportDobjJumpOff
  verDobjProp=&verifyDobjJumpOff
object JumpOffIntransitive < IAction : baseActionClass=JumpOffIntransitive execAction(1)
object JumpOver < TAction : actionDobjProp=&actionDobjJumpOver againRepeatsParse=nil baseActionClass=JumpOver
  checkDobjProp=&checkDobjJumpOver preCondDobjProp=&preCondDobjJumpOver remapDobjProp=&remapDobjJumpOver
  reportDobjProp=&reportDobjJumpOver verDobjProp=&verifyDobjJumpOver`;
