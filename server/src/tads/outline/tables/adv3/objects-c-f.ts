export const OBJECTS_C_F = `
class CanTouchInfo : construct(1) touchPath=nil
class CancelCommandLineException < TerminateCommandException
class Candle < FueledLightSource : canLightWith(1) desc(0) okayBurnMsg=&okayBurnCandleMsg
  outOfFuelMsg=&candleOutOfFuelMsg preCondDobjBurnWith=[touchObj] sayBurnedOut(0) Dobj.BurnWith/acv Dobj.Extinguish/av
class CaptureFilter < OutputFilter : filterText(2)
class Chair < BasicChair Surface : bulkCapacity=10
class CheckStatus : isSuccess=nil msgParams=[] msgProp=nil
class CheckStatusFailure < CheckStatus : construct(1+)
class CleanAction < TAction : actionDobjProp=&actionDobjClean baseActionClass=CleanAction checkDobjProp=&checkDobjClean
  preCondDobjProp=&preCondDobjClean remapDobjProp=&remapDobjClean verDobjProp=&verifyDobjClean
class CleanWithAction < TIAction : actionDobjProp=&actionDobjCleanWith actionIobjProp=&actionIobjCleanWith
  baseActionClass=CleanWithAction checkDobjProp=&checkDobjCleanWith checkIobjProp=&checkIobjCleanWith getAllIobj(2)
  preCondDobjProp=&preCondDobjCleanWith preCondIobjProp=&preCondIobjCleanWith remapDobjProp=&remapDobjCleanWith
  remapIobjProp=&remapIobjCleanWith verDobjProp=&verifyDobjCleanWith verIobjProp=&verifyIobjCleanWith
class ClimbAction < TAction : actionDobjProp=&actionDobjClimb baseActionClass=ClimbAction checkDobjProp=&checkDobjClimb
  preCondDobjProp=&preCondDobjClimb remapDobjProp=&remapDobjClimb verDobjProp=&verifyDobjClimb
class ClimbDownAction < TAction : actionDobjProp=&actionDobjClimbDown baseActionClass=ClimbDownAction
  checkDobjProp=&checkDobjClimbDown preCondDobjProp=&preCondDobjClimbDown remapDobjProp=&remapDobjClimbDown
  verDobjProp=&verifyDobjClimbDown
class ClimbUpAction < TAction : actionDobjProp=&actionDobjClimbUp baseActionClass=ClimbUpAction
  checkDobjProp=&checkDobjClimbUp preCondDobjProp=&preCondDobjClimbUp remapDobjProp=&remapDobjClimbUp
  verDobjProp=&verifyDobjClimbUp
class CloseAction < TAction : actionDobjProp=&actionDobjClose baseActionClass=CloseAction checkDobjProp=&checkDobjClose
  preCondDobjProp=&preCondDobjClose remapDobjProp=&remapDobjClose verDobjProp=&verifyDobjClose
class Collective : filterResolveList(5) isCollectiveFor(1)
class CollectiveGroup < Thing : addToSenseInfoTable(2) expandPronounList(2) filterResolveList(5)
  getVisibleIndividuals(1) isCollectiveAction(2) isCollectiveQuant(2) isListedInContents=nil isListedInInventory=nil
  isPlural=true specialPathFrom(2)
class CommandActorAction < Action
class CommandAnnouncement < CommandReport : construct(0+) getMessageText(0+) messageProp_=nil messageText_=''
  showMessage(0)
class CommandProd < BasicProd : execActorPhrase(1)- getActorPhrase=nil hasTargetActor(0)
class CommandProdWithActor < CommandProd : execActorPhrase(1)- getActorPhrase(0) getResolver(1) getTargetActor(0)
  hasTargetActor(0) resolveNouns(3) resolvedActor_=nil resolver_=nil
class CommandProdWithAmbiguousConj < CommandProd : cmdCounted_=0 countCommands(1) getCommandSepIndex(0)
  getNextCommandIndex(0) isEndOfSentence(0) resolveFirstAction(2) resolveNouns(3)
class CommandProdWithDefiniteConj < CommandProd : cmdCounted_=0 countCommands(1) getCommandSepIndex(0)
  getNextCommandIndex(0) isEndOfSentence(0) resolveFirstAction(2) resolveNouns(3)
class CommandRanking < ResolveResults : actorSpecifiedCount=0 allExcludedCount=0 allNotAllowed(0)
  allowActionRemapping=nil ambigCount=0 ambiguousNounPhrase(8) askMissingObject(3) beginSingleObjSlot(0)
  beginTopicSlot(0) calcRanking(1) commandCount=0 compareRanking(1) construct(1) emptyButCount=0 emptyNounPhrase(1)
  endAdjCount=0 endSingleObjSlot(0) endTopicSlot(0) getImpliedObject(2) inSingleObjSlot=0 inTopicSlot=0
  incCommandCount(0) indefiniteCount=0 insufficientCount=0 insufficientQuantity(3) listForSingle=0 literalLength=0
  match=nil miscWordListCount=0 missingCount=0 noMatch(2) noMatchForAll(0) noMatchForAllBut(0) noMatchForListBut(0)
  noMatchForLocation(2) noMatchForPossessive(2) noMatchForPronoun(2) noMatchPossessive(2) noVocabMatch(2)
  nonMatchCount=0 nonMatchPossCount=0 noteActorSpecified(0) noteAdjEnding(0) noteBadPrep(0)- noteEmptyBut(0)
  noteIndefinite(0) noteLiteral(1) noteMatches(1) noteMiscWordList(1) noteNounSlots(1) notePlural(0) notePronoun(0)
  noteWeakPhrasing(1) nothingInLocation(1) nounSlotCount=nil pluralTruncCount=0 pronounCount=0 rankingCriteria
  reflexiveNotAllowed(2) singleObjectRequired(1) sortByRanking(1+) tokCount=0 truncCount=0 uniqueObjectRequired(2)-
  unknownNounPhrase(2) unknownWordCount=0 unwantedPluralCount=0 vocabNonMatchCount=0 weaknessLevel=0 wrongReflexive(2)
  zeroQuantity(1)
class CommandRankingByProblem < CommandRankingCriterion : comparePass1(2) comparePass2(2) prop_=nil
class CommandRankingByWeakness < CommandRankingCriterion : comparePass1(2) comparePass2(2) prop_=nil
class CommandRankingCriterion : comparePass1(2) comparePass2(2)
class CommandReport : action_=nil construct(0) getAction(0) isActionImplicit(0) isActionNestedIn(1) isFailure=nil
  isPartOf(1) isQuestion=nil iter_=nil setAction(1)
class CommandReportMessage < CommandReport MessageResult : construct(0+)
class CommandSepAnnouncement < CommandAnnouncement : construct(0) showMessage(0)
class CommandTopic < TopicEntry : includeInList=[&commandTopics] isMatchPossible(2) matchTopic(2) setTopicPronouns(2)-
class CommandTranscript < OutputFilter : actionFailed(1) activate(0) addCommandSep(0) addMarker(0) addReport(1)
  announceAmbigActionObject(2) announceDefaultObject(4) announceImplicit(2) announceMultiActionObject(3)
  announceRemappedAction(0) applyTransforms(0) canShowReport(1) clearReports(0) construct(0) currentActionHasReport(1)
  deactivate(0) deleteLastReport(0) deleteRange(2) endDescription(0) filterText(2) findCurrentActionReport(1)
  flushForInput(0) forEachReport(1) getLastReport(0) isActive=true isFailure=nil iter_=1 moveRangeAppend(2) newIter(0)
  noteFailure(0) reports_=nil showReports(1) summarizeAction(2)
  transforms_=[defaultReportTransform,implicitGroupTransform,reportOrderTransform,complexMultiTransform]
class CompassDirection < Direction
class ComplexComponent < Component NameAsParent : getIdentityObject(0) hideFromAll(1) initializeLocation(0)
  stagingLocations
class ComplexContainer < Thing : addToContents(1) allSubLocations=[subContainer,subSurface,subUnderside,subRear]
  beforeMovePushable(3) examineStatus(0) getAllForTakeFrom(1) getNestedRoomDest(1) getNestedRoomSource(1) isLocked
  isOpen mainMoveInto(1) makeLocked(1) makeOpen(1) notifyComponentOfMove(1) remapDobjBoard remapDobjClose remapDobjEnter
  remapDobjGetOffOf remapDobjGetOutOf remapDobjLieOn remapDobjLock remapDobjLockWith remapDobjLookBehind remapDobjLookIn
  remapDobjLookUnder remapDobjOpen remapDobjSitOn remapDobjStandOn remapDobjUnlock remapDobjUnlockWith
  remapIobjPutBehind remapIobjPutIn remapIobjPutOn remapIobjPutUnder subContainer=nil subRear=nil subSurface=nil
  subUnderside=nil tryMovingObjInto(1) tryPuttingObjInBag(1)
class Component < Fixture : hideFromAll(1) isComponentOf(1) meetsObjHeld(1) verifyMoveTo(1) Dobj.PutBehind/v
  Dobj.PutIn/v Dobj.PutOn/v Dobj.PutUnder/v Dobj.Take/v Dobj.TakeFrom/v
class ConsultAboutAction < TopicTAction : actionDobjProp=&actionDobjConsultAbout baseActionClass=ConsultAboutAction
  checkDobjProp=&checkDobjConsultAbout filterTopic(3) getDefaultDobj(2) preCondDobjProp=&preCondDobjConsultAbout
  remapDobjProp=&remapDobjConsultAbout verDobjProp=&verifyDobjConsultAbout whichMessageTopic=IndirectObject
class ConsultAction < TAction : actionDobjProp=&actionDobjConsult baseActionClass=ConsultAction
  checkDobjProp=&checkDobjConsult preCondDobjProp=&preCondDobjConsult remapDobjProp=&remapDobjConsult
  verDobjProp=&verifyDobjConsult
class ConsultTopic < TopicMatchTopic : includeInList=[&consultTopics] setTopicPronouns(2)-
class Consultable < Thing TopicDatabase : consultTopics=nil preCondDobjConsult=[touchObj,objVisible]
  resolveConsultTopic(3) topicNotFound(0) Dobj.Consult/av Dobj.ConsultAbout/aV
class Container < BasicContainer : examineContainerStatus(0)- examineStatus(0) lookInDesc=nil preCondDobjSearch
  tryMovingObjInto(1) tryPuttingObjInBag(1) Dobj.LookIn/acV Dobj.Search/c Iobj.PutIn/av
class ContainerDoor < Component : examineStatus(0) isOpen remapDobjClose=[CloseAction,subContainer]
  remapDobjLock=[LockAction,subContainer] remapDobjLockWith=[LockWithAction,subContainer,IndirectObject]
  remapDobjLookBehind=[LookInAction,subContainer] remapDobjLookIn=[LookInAction,subContainer]
  remapDobjOpen=[OpenAction,subContainer] remapDobjUnlock=[UnlockAction,subContainer]
  remapDobjUnlockWith=[UnlockWithAction,subContainer,IndirectObject] subContainer
class ContainerNounPhraseProd < DefiniteNounProd : resolveNouns(2)
class ContainerResolver < BasicContainerResolver : construct(3) filterAmbiguousEquivalents(2) mainList=nil
  mainListText=nil
class ContentsLister < Lister
class ConvAgendaItem < AgendaItem : isReady otherActor
class ConvBeginReport < ConvBoundaryReport : showMessage(0)
class ConvBoundaryReport < CommandReport : actorID=nil construct(1)
class ConvEndReport < ConvBoundaryReport : construct(2) defConvNode=nil showMessage(0)
class ConvIAction < IAction : isConversational(1)
class ConvNode < ActorTopicDatabase : activeSpecialTopic=nil autoShowTopics(0) canEndConversation(2) endConversation(2)-
  getActor(0) getTopicOwner(0) handleConversation(4) isSticky=nil name='' noteActive(0) noteActiveReason(1)
  noteLeaving(0)- npcContinueConversation(0) npcContinueList=nil npcContinueMsg=nil npcGreetingList=nil
  npcGreetingMsg(0) npcInitiateConversation(0) patDelim patWhitespace processSpecialCmd(2) saySpecialTopic(1)
class ConvTopicResolver < TopicResolver : objInConvScope(1) resolveTopic(3)
class ConvTopicTAction < TopicTAction : createTopicResolver(2) getDefaultDobj(2)
class ConvType : afterResponse(2)- defaultResponse(3)- defaultResponseProp=nil topicListProp=nil unknownMsg=nil
class ConversationReadyState < ActorState : enterConversation(2) enterFromConversation(3)
  getImpliedConvState=inConvState handleConversation(3) inConvState=nil initializeActorState(0) initiateTopic(1)
  notifyTopicResponse(2) showGreetingMsg(2) stateSuggestedTopics
class CosmeticSpacingCommandReport < CommandReportMessage
class CreditsAction < SystemAction : baseActionClass=CreditsAction execSystemAction(0) includeInUndo=nil
class CustomFixture < Fixture : cannotMoveMsg=cannotTakeMsg cannotPutMsg=cannotTakeMsg
class CustomImmovable < Immovable : cannotMoveMsg=cannotTakeMsg cannotPutMsg=cannotTakeMsg
class CutAction < TAction : actionDobjProp=&actionDobjCut baseActionClass=CutAction checkDobjProp=&checkDobjCut
  preCondDobjProp=&preCondDobjCut remapDobjProp=&remapDobjCut verDobjProp=&verifyDobjCut
class CutWithAction < TIAction : actionDobjProp=&actionDobjCutWith actionIobjProp=&actionIobjCutWith
  baseActionClass=CutWithAction checkDobjProp=&checkDobjCutWith checkIobjProp=&checkIobjCutWith
  preCondDobjProp=&preCondDobjCutWith preCondIobjProp=&preCondIobjCutWith remapDobjProp=&remapDobjCutWith
  remapIobjProp=&remapIobjCutWith verDobjProp=&verifyDobjCutWith verIobjProp=&verifyIobjCutWith
class CyclicEventList < EventList : advanceState(0)
object canTalkToObj < PreCondition : checkPreCondition(2)
object checkStatusSuccess < CheckStatus : isSuccess=true
object coarseMesh < Material : hearThru=transparent seeThru=transparent smellThru=transparent touchThru=transparent
object commandConvType < ConvType : defaultResponse(3) defaultResponseProp=&defaultCommandResponse
  topicListProp=&commandTopics
object commandSequencer < OutputFilter : filterText(2) patNextTag setCommandMode(0) state_=stateBeforeCommand
  writeThrough(1)
object commandWin < WebCommandWin
object commentPreParser < StringPreParser : commentPrefix' doParsing(2) leadPat runOrder=50 warningCount=0
object complexMultiTransform < TranscriptTransform : applyTransform(2)
object consultConvType < ConvType : topicListProp=&consultTopics
object contentsMenuBanner < BannerWindow
object conversationManager < OutputFilter PreinitObject : beginResponse(1) customTags=nil doCustomTag(2)- execute(0)
  filterText(2) finishResponse(2) idToActor pendingTopicInventory=nil respondingActor=nil revealedNameTab
  scheduleTopicInventory(0) setRevealed(1) showOrScheduleTopicInventory(2) tagPat topicInventoryDaemon(0)
class Daemon < Event : construct(3) executeEvent(0) interval_=1
class DangerousVerifyResult < VerifyResult : allowImplicit=nil isDangerous=true resultRank=90
class DarkRoom < Room : brightness=0
class DeadEndConnector < TravelMessage : apparentDest(0) apparentDestName=nil connectorBack(2) getApparentDestination(2)
  getDestination(2) rememberCircularPassage=true
class DebugAction < IAction : baseActionClass=DebugAction execAction(0)
class Decoration < Fixture : hideFromAll(1) hideFromDefault(1) lookInDesc(0) notImportantMsg=&decorationNotImportantMsg
  Dobj.Default/v Dobj.Examine/v Dobj.ListenTo/v Dobj.LookIn/v Dobj.Read/v Dobj.Search/v Dobj.Smell/v Iobj.Default/v
class DefaultAction
class DefaultAnyTopic < DefaultTopic : excludeMatch=[actorHelloTopicObj,actorByeTopicObj]
  includeInList=[&askTopics,&tellTopics,&showTopics,&giveTopics,&askForTopics,&miscTopics,&commandTopics] matchScore=1
class DefaultAskConnector < AskConnector : isConnectorApparent(2) isConnectorPassable(2)
class DefaultAskForTopic < DefaultTopic : includeInList=[&askForTopics] matchScore=3
class DefaultAskTellTopic < DefaultTopic : includeInList=[&askTopics,&tellTopics] matchScore=2
class DefaultAskTopic < DefaultTopic : includeInList=[&askTopics] matchScore=3
class DefaultCommandReport < CommandReportMessage
class DefaultCommandTopic < DefaultTopic : includeInList=[&commandTopics] matchScore=3
class DefaultConsultTopic < DefaultTopic : includeInList=[&consultTopics] setTopicPronouns(2)-
class DefaultDescCommandReport < CommandReportMessage
class DefaultGiveShowTopic < DefaultTopic : includeInList=[&giveTopics,&showTopics] matchScore=2
class DefaultGiveTopic < DefaultTopic : includeInList=[&giveTopics] matchScore=3
class DefaultInitiateTopic < DefaultTopic : includeInList=[&initiateTopics]
class DefaultObjectAnnouncement < CommandAnnouncement : allResolved_=nil construct(4) getMessageText(0) obj_=nil
  whichObj_=nil
class DefaultShowTopic < DefaultTopic : includeInList=[&showTopics] matchScore=3
class DefaultTellTopic < DefaultTopic : includeInList=[&tellTopics] matchScore=3
class DefaultTopic < TopicEntry : excludeMatch=[] isMatchPossible(2) matchScore=1 matchTopic(2) setTopicPronouns(2)
class DefaultWall < RoomPart
class DefiniteNounProd < NounPhraseProd AmbigResponseKeeper : reduceDefinite(3) resolveDefinite(6) resolveNouns(2)
class DefinitePluralProd < PluralProd : filterForCollectives=true resolveNouns(2)
class DelayedAgendaItem < AgendaItem : isReady readyTime=0 setDelay(1)
class DescContentsLister < Lister : isListed(1)
class DestInfo : construct(4) destIsBack_=nil destName_=nil dest_=nil dir_=nil others_=[]
class DetachAction < TAction : actionDobjProp=&actionDobjDetach baseActionClass=DetachAction
  checkDobjProp=&checkDobjDetach preCondDobjProp=&preCondDobjDetach remapDobjProp=&remapDobjDetach
  verDobjProp=&verifyDobjDetach
class DetachFromAction < TIAction : actionDobjProp=&actionDobjDetachFrom actionIobjProp=&actionIobjDetachFrom
  baseActionClass=DetachFromAction checkDobjProp=&checkDobjDetachFrom checkIobjProp=&checkIobjDetachFrom
  preCondDobjProp=&preCondDobjDetachFrom preCondIobjProp=&preCondIobjDetachFrom remapDobjProp=&remapDobjDetachFrom
  remapIobjProp=&remapIobjDetachFrom verDobjProp=&verifyDobjDetachFrom verIobjProp=&verifyIobjDetachFrom
class Dial < Settable : okaySetToMsgProp=&okayTurnToMsg setToInvalidMsgProp=&turnToInvalidMsg Dobj.Turn/v
  Dobj.TurnTo/acpmv
class DigAction < TAction : actionDobjProp=&actionDobjDig baseActionClass=DigAction checkDobjProp=&checkDobjDig
  preCondDobjProp=&preCondDobjDig remapDobjProp=&remapDobjDig verDobjProp=&verifyDobjDig
class DigWithAction < TIAction : actionDobjProp=&actionDobjDigWith actionIobjProp=&actionIobjDigWith
  baseActionClass=DigWithAction checkDobjProp=&checkDobjDigWith checkIobjProp=&checkIobjDigWith getAllIobj(2)
  preCondDobjProp=&preCondDobjDigWith preCondIobjProp=&preCondIobjDigWith remapDobjProp=&remapDobjDigWith
  remapIobjProp=&remapIobjDigWith verDobjProp=&verifyDobjDigWith verIobjProp=&verifyIobjDigWith
class Direction : allDirections defaultConnector(1) dirProp=nil initializeDirection(0) initializeDirectionClass(0)
  sortingOrder=1
class DirectionProd < BasicProd : dir=nil
class DisambigException < Exception
class DisambigOrdinalOutOfRangeException < DisambigException : construct(1) ord_=''
class DisambigPossessiveProd < BasicPossessiveProd DisambigProd : qualifiedList_=[] reduceDefinite(3) resolveNouns(2)
class DisambigProd < BasicProd : removeAmbigFlags(1)
class DisambigRanking < CommandRanking : disambigOrdinalCount=0 noteDisambigOrdinal(0) noteOrdinalOutOfRange(1)
  nounSlotCount=0 rankingCriteria
class DisambigResolver < InteractiveResolver : allowAll=true construct(6) distinguisher=nil filterAmbiguousNounPhrase(3)
  filterPluralPhrase(2) fullMatchList=[] getAll(1) getQualifierResolver(0) matchList=[] matchName(3) matchText=''
  objInScope(1) ordinalMatchList=[] selectIndefinite(3)
class DisambigResults < BasicResolveResults : ambiguousNounPhrase(8) construct(1) noMatch(2) noMatchForPossessive(2)
  noMatchPoss(2) noVocabMatch(2) noteOrdinalOutOfRange(1)
class Dispensable < Thing : initializeThing(0) myDispenser=nil Dobj.All/v
class Dispenser < Container : canReturnItem=nil isMyItem(1) myItemClass=Dispensable Iobj.PutIn/v
class DistanceConnector < SenseConnector Intangible : checkMoveThrough(2) checkThrowThrough(2) checkTouchThrough(2)
  throwTargetHitWith(2) transSensingThru(1)
class Distant < Fixture : hideFromAll(1) Dobj.Default/v Dobj.Examine/v Dobj.ListenTo/v Dobj.ShowTo/v Iobj.Default/v
class Distinguisher : canDistinguish(2) matchName(5) notePrompt(1)- objInScope(3)
class DividedInventoryLister < InventoryLister : carryingLister=actorCarryingSublister showCombinedInventoryList(3)-
  showList(7) singleSentenceMaxNouns=7 wearingLister=actorWearingSublister
class DoffAction < TAction : actionDobjProp=&actionDobjDoff baseActionClass=DoffAction checkDobjProp=&checkDobjDoff
  preCondDobjProp=&preCondDobjDoff remapDobjProp=&remapDobjDoff verDobjProp=&verifyDobjDoff
class Door < Openable BasicDoor : cannotTravel(0) connectorTravelPreCond(0) getDoorOpenPreCond(0) initiallyOpen=nil
  preCondDobjLookBehind preCondDobjLookThrough Dobj.Close/v Dobj.Lock/v Dobj.LookBehind/a
class DownAction < TravelAction : baseActionClass=DownAction getDirection=downDirection
class DrinkAction < TAction : actionDobjProp=&actionDobjDrink baseActionClass=DrinkAction checkDobjProp=&checkDobjDrink
  preCondDobjProp=&preCondDobjDrink remapDobjProp=&remapDobjDrink verDobjProp=&verifyDobjDrink
class DropAction < TAction : actionAllowsAll=true actionDobjProp=&actionDobjDrop baseActionClass=DropAction
  checkDobjProp=&checkDobjDrop getAllDobj(2) preCondDobjProp=&preCondDobjDrop remapDobjProp=&remapDobjDrop
  verDobjProp=&verifyDobjDrop
class DropType
class DropTypeShortThrow < DropTypeThrow : construct(2) getReportPrefix(2) standardReport(2)
class DropTypeThrow < DropType : construct(2) getReportPrefix(2) path_=nil standardReport(2) target_=nil
object defaultCeiling < RoomPart
object defaultEastWall < DefaultWall
object defaultFloor < Floor
object defaultGround < Floor
object defaultLogicalVerifyResult < LogicalVerifyResult : keyVal' showMessage(0)-
object defaultNorthWall < DefaultWall
object defaultReportTransform < TranscriptTransform : applyTransform(2)
object defaultSky < Distant RoomPart
object defaultSouthWall < DefaultWall
object defaultWestWall < DefaultWall
object dobjTouchObj < TouchObjCondition : sourceObj
object doorOpen < ObjOpenCondition : conditionFailed(1)
object downDirection < VerticalDirection : dirProp=&down sortingOrder=3100
object dropDestinationIsOuterRoom < PreCondition : checkPreCondition(2)
object dropTypeDrop < DropType : getReportPrefix(2) standardReport(2)
object dummyTentativeInfo < ResolveInfo : flags_=0 obj_=dummyTentativeObject
object dummyTentativeObject
class EastAction < TravelAction : baseActionClass=EastAction getDirection=eastDirection
class EatAction < TAction : actionDobjProp=&actionDobjEat baseActionClass=EatAction checkDobjProp=&checkDobjEat
  preCondDobjProp=&preCondDobjEat remapDobjProp=&remapDobjEat verDobjProp=&verifyDobjEat
class EmptyLiteralPhraseProd < LiteralProd : getLiteralText(3) getTentativeLiteralText(0) isEmptyPhrase(0) newText=nil
class EmptyNounPhraseProd < NounPhraseProd : asker_=ResolveAsker fallbackResponseProd=nil getImpliedObject(2)
  getOrigText(0) getOrigTokenList(0) isEmptyPhrase(0) newMatch=nil resolveNouns(2) responseProd=nil setPrompt(2)
class EmptyTopicPhraseProd < TopicProd : asker_=ResolveAsker getOrigText(0) getOrigTokenList(0) isEmptyPhrase(0)
  newMatch=nil resolveNouns(2) responseProd=topicPhrase
class EndOfDescReport < MarkerReport
class EndOfFileException < Exception
class EnterAction < TAction : actionDobjProp=&actionDobjEnter baseActionClass=EnterAction checkDobjProp=&checkDobjEnter
  preCondDobjProp=&preCondDobjEnter remapDobjProp=&remapDobjEnter verDobjProp=&verifyDobjEnter
class EnterOnAction < LiteralTAction : actionDobjProp=&actionDobjEnterOn baseActionClass=EnterOnAction
  checkDobjProp=&checkDobjEnterOn preCondDobjProp=&preCondDobjEnterOn remapDobjProp=&remapDobjEnterOn
  verDobjProp=&verifyDobjEnterOn whichMessageLiteral=DirectObject
class Enterable < TravelConnectorLink Fixture : remapDobjEnter=[TravelViaAction,self] Iobj.PushTravelEnter/v
class EntryPortal < Enterable : remapDobjGoThrough=[TravelViaAction,self]
class EquivalentStateInfo : addEquivObj(1) construct(3) getEquivCount(0) getEquivList(0) getName(0) stateNameProp=nil
  stateObj=nil stateVec=nil
class Event < BasicEvent : construct(2) delayEvent(1) eventOrder=100 getNextRunTime(0) isPromptDaemon=nil
  nextRunTime=nil removeEvent(0)
class EventAction < Action : actionTime=0
class EventList < Script : advanceState(0) construct(1) curScriptState=1 doScript(0) doScriptEvent(1) eventList=[]
  eventListLen scriptDone(0)
class EverythingButProd < ButProd : addedFlags=16 filterForCollectives=true flagAllExcepted(2) getMainList(2)
class EverythingProd < BasicProd : filterForCollectives=true resolveNouns(2)
class ExactQuantifiedPluralProd < QuantifiedPluralProd AmbigResponseKeeper : getVerifyKeepers(1) selectExactCount(5)
class ExactQuantifiedPossessivePluralProd < ExactQuantifiedPluralProd BasicPossessiveProd : resolveMainPhrase(2)
class ExamineAction < TAction : actionDobjProp=&actionDobjExamine baseActionClass=ExamineAction
  checkDobjProp=&checkDobjExamine preCondDobjProp=&preCondDobjExamine remapDobjProp=&remapDobjExamine
  verDobjProp=&verifyDobjExamine
class ExceptListProd < BasicProd
class ExceptResolver < ProxyResolver : construct(3) filterAmbiguousEquivalents(2) filterAmbiguousNounPhrase(3)
  filterPluralPhrase(2) getAll(1) getQualifierResolver(0) isSubResolver=true mainList=nil mainListText='' matchName(3)
  objInScope(1) origResolver=nil
class ExceptResults : ambiguousNounPhrase(8) construct(1) noMatch(2)- noMatchForLocation(2)- noMatchForPossessive(2)-
  noMatchPoss(2)- noVocabMatch(2)- nothingInLocation(1)- origResults=nil propNotDefined(1+)
class ExitActionSignal < Exception
class ExitOnlyPassage < ThroughPassage : Dobj.TravelVia/a
class ExitPortal < Exitable : remapDobjGoThrough=[TravelViaAction,self]
class ExitSignal < Exception
class Exitable < TravelConnectorLink Fixture : remapDobjGetOutOf=[TravelViaAction,self] Iobj.PushTravelGetOutOf/v
class ExitsAction < IAction : baseActionClass=ExitsAction execAction(0)
class ExitsModeAction < SystemAction : baseActionClass=ExitsModeAction execSystemAction(0)
class ExternalEventList < EventList : scriptDone(0)-
class ExtinguishAction < TAction : actionDobjProp=&actionDobjExtinguish baseActionClass=ExtinguishAction
  checkDobjProp=&checkDobjExtinguish preCondDobjProp=&preCondDobjExtinguish remapDobjProp=&remapDobjExtinguish
  verDobjProp=&verifyDobjExtinguish
class ExtraCommandReport < CommandReportMessage
object eastDirection < CompassDirection : dirProp=&east sortingOrder=1200
object eventManager < BasicEventManager Schedulable : curEvent_=nil events_ executeList(1) executePrompt(0)
  executeTurn(0) getNextRunTime(0) scheduleOrder=1000
object exitLister < PreinitObject : cannotGoShowExits(2) enableHyperlinks=true enableReminder=true
  enableReminderAlways=nil execute(0) exitsOnOffCommand(2) exitsOnOffExplained=nil getRoomDescLister(0)
  getStatuslineExitsHeight(0) isReminderEnabled(0) lookAroundShowExits(3) roomDescVerbose=nil showExits(1)
  showExitsCommand(0) showExitsFrom(2) showExitsWithLister(4) showStatuslineExits(0)
object exitsMode < SettingsItem : inRoomDesc=nil inStatusLine=true settingDesc settingFromText(1) settingID'
  settingToText(0)
class FailCommandMarker < MarkerReport : isFailure=true
class FailCommandReport < FullCommandReport : isFailure=true seqNum=2
class FakeConnector < NoTravelMessage : isConnectorApparent(2) isConnectorPassable(2)
class FakeDestination : connector=nil construct(1) getDestName(2)
class FastenAction < TAction : actionDobjProp=&actionDobjFasten baseActionClass=FastenAction
  checkDobjProp=&checkDobjFasten preCondDobjProp=&preCondDobjFasten remapDobjProp=&remapDobjFasten
  verDobjProp=&verifyDobjFasten
class FastenToAction < TIAction : actionDobjProp=&actionDobjFastenTo actionIobjProp=&actionIobjFastenTo
  baseActionClass=FastenToAction checkDobjProp=&checkDobjFastenTo checkIobjProp=&checkIobjFastenTo
  preCondDobjProp=&preCondDobjFastenTo preCondIobjProp=&preCondIobjFastenTo remapDobjProp=&remapDobjFastenTo
  remapIobjProp=&remapIobjFastenTo verDobjProp=&verifyDobjFastenTo verIobjProp=&verifyIobjFastenTo
class FeelAction < TAction : actionDobjProp=&actionDobjFeel baseActionClass=FeelAction checkDobjProp=&checkDobjFeel
  preCondDobjProp=&preCondDobjFeel remapDobjProp=&remapDobjFeel verDobjProp=&verifyDobjFeel
class FileOpAction < SystemAction : baseActionClass=FileOpAction execSystemAction(0) fileDisposition=2 filePromptMsg=''
  fileTypeID=2 includeInUndo=nil isRepeatable=nil performFileOp(2+)- setUpFileOp(1) showCancelMsg=""
class FillMedium < Thing : material=nil senseThru(1)
class FinishOption : desc="" doOption(0) isListed=true responseChar=nil responseKeyword='' responseMatches(1)
  showScoreInFinish=nil
class FinishType : finishMsg=nil
class FireSource : preCondIobjBurnWith=[objHeld,objBurning] Iobj.BurnWith/v
class FirstCommandProd < CommandProd : countCommands(1) getCommandSepIndex(0) getCommandTokens(0) getNextCommandIndex(0)
  getTargetActor(0) isEndOfSentence(0) resolveFirstAction(2) resolveNouns(3)
class FirstCommandProdWithActor < CommandProdWithActor FirstCommandProd
class Fixture < NonPortable : cannotMoveMsg=&cannotMoveFixtureMsg cannotPutMsg=&cannotPutFixtureMsg
  cannotTakeMsg=&cannotTakeFixtureMsg hideFromAll(1) hideFromDefault(1) isOwnedBy(1) verifyMoveTo(1) Dobj.Move/v
  Dobj.MoveTo/v Dobj.MoveWith/v Dobj.Pull/v Dobj.Push/v Dobj.PushTravel/v Dobj.PutBehind/v Dobj.PutIn/v Dobj.PutOn/v
  Dobj.PutUnder/v Dobj.Take/v Dobj.TakeFrom/v Dobj.ThrowAt/v Dobj.ThrowDir/v
class Flashlight < LightSource Switch : initializeThing(0) isOn=nil makeOn(1) Dobj.Extinguish/acpmv Dobj.Light/acpmv
  Dobj.TurnOn/a
class FlipAction < TAction : actionDobjProp=&actionDobjFlip baseActionClass=FlipAction checkDobjProp=&checkDobjFlip
  preCondDobjProp=&preCondDobjFlip remapDobjProp=&remapDobjFlip verDobjProp=&verifyDobjFlip
class Floor < RoomPart : actorInGroupPrefix(4) actorInGroupSuffix(4) hideFromDefault(1) isActorOnFloor(1)
  isObjListedInRoomPart(1) performEntry(1) preCondDobjLieOn preCondDobjSitOn preCondDobjStandOn
  putDestMessage=&putDestFloor roomActorHereDesc(1) roomActorPostureDesc(1) roomActorStatus(1) roomActorThereDesc(1)
  roomListActorPosture(1) roomOkayPostureChange(1) verifyEntry(2) Dobj.LieOn/av Dobj.SitOn/av Dobj.StandOn/av
  Iobj.PutOn/apV Iobj.ThrowAt/c
class Floorless : bottomRoom=nil receiveDrop(2) roomParts
class FloorlessRoom < Floorless Room
class FollowAction < TAction : actionDobjProp=&actionDobjFollow baseActionClass=FollowAction
  checkDobjProp=&checkDobjFollow initResolver(2) preCondDobjProp=&preCondDobjFollow remapDobjProp=&remapDobjFollow
  verDobjProp=&verifyDobjFollow
class FollowInfo : connector=nil obj=nil sourceLocation=nil
class Food < Thing : Dobj.Eat/aV Dobj.Taste/V
class Footnote : checkNotification(0) desc="" everShownFootnote=nil footnoteNum=nil footnoteRead=nil
  footnoteSettings=footnoteSettingsItem lastFootnote=0 noteRef(0) numberedFootnotes showFootnote(1)
class FootnoteAction < SystemAction : baseActionClass=FootnoteAction execSystemAction(0) includeInUndo=nil
class FootnotesAction < SystemAction : baseActionClass=FootnotesAction execSystemAction(0) showFootnotes=nil
class FootnotesFullAction < FootnotesAction : baseActionClass=FootnotesFullAction showFootnotes=FootnotesFull
class FootnotesMediumAction < FootnotesAction : baseActionClass=FootnotesMediumAction showFootnotes=FootnotesMedium
class FootnotesOffAction < FootnotesAction : baseActionClass=FootnotesOffAction showFootnotes=FootnotesOff
class FootnotesStatusAction < SystemAction : baseActionClass=FootnotesStatusAction execSystemAction(0) includeInUndo=nil
class ForeAction < TravelAction : baseActionClass=ForeAction getDirection=foreDirection
class FueledLightSource < LightSource : brightnessOn=3 burnDaemon(0) burnDaemonObj=nil consumeFuel(1) fuelLevel=20
  fuelSource=self getFuelLevel(0) isLit=nil makeLit(1) sayBurnedOut(0)
class FullCommandReport < CommandReportMessage : seqNum=nil
class FullScoreAction < SystemAction : baseActionClass=FullScoreAction execSystemAction(0) includeInUndo=nil
  showFullScore(0)
class Fuse < Event : construct(3) executeEvent(0)
object fineMesh < Material : hearThru=transparent seeThru=transparent smellThru=transparent touchThru=opaque
object finishOptionAmusing < FinishOption
object finishOptionCredits < FinishOption : doOption(0)
object finishOptionFullScore < FinishOption : doOption(0) showScoreInFinish=true
object finishOptionQuit < FinishOption : doOption(0)
object finishOptionRestart < FinishOption : doOption(0)
object finishOptionRestore < FinishOption : doOption(0)
object finishOptionScore < FinishOption : doOption(0)- isListed=nil showScoreInFinish=true
object finishOptionUndo < FinishOption : doOption(0)
object footnoteSettingsItem < SettingsItem : settingDesc settingFromText(1) settingID' settingToText(0)
  showFootnotes=FootnotesMedium
object foreDirection < ShipboardDirection : dirProp=&fore sortingOrder=7000
object ftDeath < FinishType : finishMsg=&finishDeathMsg
object ftFailure < FinishType : finishMsg=&finishFailureMsg
object ftGameOver < FinishType : finishMsg=&finishGameOverMsg
object ftVictory < FinishType : finishMsg=&finishVictoryMsg
object fullScoreLister < Lister : getContents(1) getListedContents(2) isListed(1) listCardinality(1)
  showContentsList(5)- showInlineContentsList(5)- showListItem(4) showListPrefixTall(3)`;
