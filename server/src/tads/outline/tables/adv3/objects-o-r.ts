export const OBJECTS_O_R = `
class ObjOpenCondition < PreCondition : checkPreCondition(2) conditionFailed(1) verifyPreCondition(1)
class ObjectPreCondition < PreCondition : checkPreCondition(2) cond_=nil construct(2) obj_=nil preCondOrder
  verifyPreCondition(1)
class Occluder : clearSenseInfo(0) finishSensePath(2) occludeObj(3)
class Odor < SensoryEmanation : cannotSeeSource(1) isSmellListedInRoom preCondDobjExamine=[objSmellable]
  smellHereDesc(0) smellPresence=isEmanating Dobj.Smell/acpmv
class OnOffControl < Thing : isOn=nil makeOn(1) onDesc Dobj.TurnOff/av Dobj.TurnOn/av
class OneTimePromptDaemon < PromptDaemon : executeEvent(0)
class OneWayRoomConnector < RoomConnector : destination=nil getDestination(2)
class OopsAction < LiteralAction : actionTime=0 baseActionClass=OopsAction execAction(0)
class OopsIAction < IAction : actionTime=0 baseActionClass=OopsIAction doActionMain(0)
class OopsResults < CommandRanking : construct(2) issuingActor_=nil targetActor_=nil unknownNounPhrase(2)
class OpenAction < TAction : actionDobjProp=&actionDobjOpen baseActionClass=OpenAction checkDobjProp=&checkDobjOpen
  preCondDobjProp=&preCondDobjOpen remapDobjProp=&remapDobjOpen verDobjProp=&verifyDobjOpen
class Openable < BasicOpenable : addInteriorReachableCond(1) descContentsLister=openableDescContentsLister
  lockStatusReportable openStatus(0) openingLister=openableOpeningLister Dobj.Board/p Dobj.Close/av Dobj.GetOutOf/p
  Dobj.Lock/p Dobj.LockWith/p Dobj.LookIn/p Dobj.Open/av Dobj.Search/p Iobj.PourInto/p Iobj.PutIn/p
class OpenableContainer < Openable Container
class OutAction < TravelAction : baseActionClass=OutAction getDirection=outDirection
class OutOfReach : canObjReachContents(1) canObjReachSelf(1) canReachFromInside(2) canReachSelfFromInside(1)
  cannotReachFromInsideMsg(1) cannotReachFromOutsideMsg(1) checkTouchViaPath(3) tryImplicitRemoveObstructor(2)
class OutdoorRoom < Room : roomParts=[defaultGround,defaultSky]
class OutputFilter : filterText(2)
class OutputStream < PreinitObject : addOutputFilter(1) addOutputFilterBelow(2) applyFilters(1) applyTextFilters(1)
  captureOutput(1+) construct(0) execute(0) filterList_=[] inputLineEnd(0) justDidPara=true justDidParaSuppressor=nil
  myInputManager=nil removeOutputFilter(1) watchForOutput(1) writeFromStream(1)- writeToStream(1)
class OutputStreamWindow : captureOutput(1) createOutputStream(0) createOutputStreamObj(0) outputStream_=nil
  setOutputStream(0)
object objAudible < PreCondition : verifyPreCondition(1)
object objBurning < PreCondition : checkPreCondition(2) verifyPreCondition(1)
object objClosed < PreCondition : checkPreCondition(2) verifyPreCondition(1)
object objEmpty < PreCondition : checkPreCondition(2)
object objHeld < PreCondition : checkPreCondition(2) verifyPreCondition(1)
object objNotAttached < PreCondition : checkPreCondition(2)
object objNotWorn < PreCondition : checkPreCondition(2) verifyPreCondition(1)
object objOpen < ObjOpenCondition
object objSmellable < PreCondition : verifyPreCondition(1)
object objUnlocked < PreCondition : checkPreCondition(2) verifyPreCondition(1)
object objVisible < PreCondition : verifyPreCondition(1)
object objectLister < SimpleLister
object objectRelations < PreinitObject : actionAllProps actionDefaultProps checkAllProps checkDefaultProps execute(0)
  preCondAllProps preCondDefaultProps verifyAllProps verifyDefaultProps
object outDirection < RelativeDirection : defaultConnector(1) dirProp=&out sortingOrder=5100
object outputManager : curOutputStream=mainOutputStream htmlMode setOutputStream(1) withOutputStream(2)
object ownershipDistinguisher < Distinguisher : canDistinguish(2) matchName(5) objInScope(3)
class ParagraphLister < Lister : showListPrefixWide(3) showListSeparator(3)
class ParagraphManager < OutputFilter : filterText(2) leadingMultiPat leadingSinglePat renderAfterInput=nil renderText'
  suppressAfter suppressBefore
class ParseDebugAction < IAction : baseActionClass=ParseDebugAction execAction(0)
class ParseFailureException < ParserException : args_=nil construct(1+) displayException(0) message_=nil notifyActor(2)
class ParserException < Exception
class Passage < Linkable Fixture TravelConnector : canActorTravel(1) cannotTravel(0) connectorBack(2) destination
  fixedSource(2) getDestination(2) getFacets(0) initMasterObject(1) initializeThing(0) isConnectorPassable(2)
  isConnectorVisibleInDark(2) isOpen(0) isOpen_=true otherSide=nil Dobj.LookThrough/a Dobj.TravelVia/c
class PathPassage < ThroughPassage : cannotStandOnMsg=&cannotStandOnPathMsg describeArrival(3) describeDeparture(3)
  remapDobjFollow=[TravelViaAction,DirectObject] remapIobjPutOn=[DropAction,DirectObject]
class PauseAction < SystemAction : baseActionClass=PauseAction execSystemAction(0)
class PendingCommandAction < PendingCommandInfo : action_=nil construct(3+) executePending(1) objs_=nil
class PendingCommandInfo : construct(1) executePending(1)- hasCommand=true issuer_=nil startOfSentence_=nil
class PendingCommandMarker < PendingCommandInfo : hasCommand=nil
class PendingCommandToks < PendingCommandInfo : construct(3) executePending(1) tokens_=nil
class PendingConvInfo : construct(3) node_=nil state_=nil time_=nil
class PendingResponseInfo : args_=[] construct(3) issuer_=nil prop_=nil
class PermanentAttachment < Attachable : baseCannotDetachMsg=&cannotDetachPermanentMsg cannotDetachMsgFor(1)
class PermanentAttachmentChild < PermanentAttachment : attachedObjects
class Person < UntakeableActor : bulk=10 cannotMoveMsg=&cannotMovePersonMsg cannotPutMsg=&cannotPutPersonMsg
  cannotTakeMsg=&cannotTakePersonMsg cannotTasteActorMsg=&cannotTastePersonMsg
class Platform < BasicPlatform Surface
class PlugAttachable : remapDobjPlugInto=[AttachToAction,self,IndirectObject] remapDobjUnplug=[DetachAction,self]
  remapDobjUnplugFrom=[DetachFromAction,self,IndirectObject] remapIobjPlugInto=[AttachToAction,DirectObject,self]
  remapIobjUnplugFrom=[DetachFromAction,DirectObject,self] Dobj.PlugIn/aV
class PlugInAction < TAction : actionDobjProp=&actionDobjPlugIn baseActionClass=PlugInAction
  checkDobjProp=&checkDobjPlugIn preCondDobjProp=&preCondDobjPlugIn remapDobjProp=&remapDobjPlugIn
  verDobjProp=&verifyDobjPlugIn
class PlugIntoAction < TIAction : actionDobjProp=&actionDobjPlugInto actionIobjProp=&actionIobjPlugInto
  baseActionClass=PlugIntoAction checkDobjProp=&checkDobjPlugInto checkIobjProp=&checkIobjPlugInto
  preCondDobjProp=&preCondDobjPlugInto preCondIobjProp=&preCondIobjPlugInto remapDobjProp=&remapDobjPlugInto
  remapIobjProp=&remapIobjPlugInto verDobjProp=&verifyDobjPlugInto verIobjProp=&verifyIobjPlugInto
class PluralProd < NounPhraseProd : basicPluralResolveNouns(2) getVerifyKeepers(1)
class PortAction < TravelAction : baseActionClass=PortAction getDirection=portDirection
class PossessiveNounProd < BasicPossessiveProd : npKeeper=nil resolveNouns(2)
class PossessivePluralProd < BasicPossessiveProd : resolveNouns(2)
class PossessivePronounAdjProd < PronounProd : canBeAnaphor=true checkAnaphorAgreement(1) checkAnaphoricBinding(2)
  getOrigMainText(0) isPossessive=true
class PossessivePronounNounProd < PronounProd : isPossessive=true
class PossessiveResolver < ProxyResolver : isSubResolver=true objInScope(1)
class PostRestoreObject < ModuleExecObject : restoreCode=nil
class PostUndoObject < ModuleExecObject
class Posture : setActorToPosture(2)- tryMakingPosture(1)-
class PourAction < TAction : actionDobjProp=&actionDobjPour baseActionClass=PourAction checkDobjProp=&checkDobjPour
  preCondDobjProp=&preCondDobjPour remapDobjProp=&remapDobjPour verDobjProp=&verifyDobjPour
class PourIntoAction < TIAction : actionDobjProp=&actionDobjPourInto actionIobjProp=&actionIobjPourInto
  baseActionClass=PourIntoAction checkDobjProp=&checkDobjPourInto checkIobjProp=&checkIobjPourInto
  preCondDobjProp=&preCondDobjPourInto preCondIobjProp=&preCondIobjPourInto remapDobjProp=&remapDobjPourInto
  remapIobjProp=&remapIobjPourInto verDobjProp=&verifyDobjPourInto verIobjProp=&verifyIobjPourInto
class PourOntoAction < TIAction : actionDobjProp=&actionDobjPourOnto actionIobjProp=&actionIobjPourOnto
  baseActionClass=PourOntoAction checkDobjProp=&checkDobjPourOnto checkIobjProp=&checkIobjPourOnto
  preCondDobjProp=&preCondDobjPourOnto preCondIobjProp=&preCondIobjPourOnto remapDobjProp=&remapDobjPourOnto
  remapIobjProp=&remapIobjPourOnto verDobjProp=&verifyDobjPourOnto verIobjProp=&verifyIobjPourOnto
class PreCondDesc : arg_=nil checkPreCondition(1) cond_=nil construct(2) index_=0
class PreCondition : checkPreCondition(2)- preCondOrder=100 verifyPreCondition(1)-
class PreResolvedAmbigProd < DefiniteNounProd : asker_=nil construct(3) objs_=nil phrase_=nil resolveNouns(2)
class PreResolvedLiteralProd < BasicProd : construct(1) getLiteralText(3) getTentativeLiteralText(0) text_=nil
class PreResolvedProd < BasicProd : construct(1) obj_=nil resolveNouns(2)
class PreRestartObject < ModuleExecObject
class PreSaveObject < ModuleExecObject
class PresentLater : eventualLocation=nil initializeLocation(0) initiallyPresent=nil makePresent(0) makePresentByKey(1)
  makePresentByKeyIf(2) makePresentIf(1) plKey=nil
class PromptDaemon < Event : executeEvent(0) isPromptDaemon=true
class PronounProd < NounPhraseProd : checkAnaphoricBinding(2) isPlural=nil isPossessive=nil pronounType=nil
  resolveNouns(2)
class ProxyResolver : construct(1) getPossessiveResolver(0) propNotDefined(1+)
class PullAction < TAction : actionDobjProp=&actionDobjPull baseActionClass=PullAction checkDobjProp=&checkDobjPull
  preCondDobjProp=&preCondDobjPull remapDobjProp=&remapDobjPull verDobjProp=&verifyDobjPull
class PushAction < TAction : actionDobjProp=&actionDobjPush baseActionClass=PushAction checkDobjProp=&checkDobjPush
  preCondDobjProp=&preCondDobjPush remapDobjProp=&remapDobjPush verDobjProp=&verifyDobjPush
class PushAftAction < PushTravelDirAction : baseActionClass=PushAftAction getDirection=aftDirection
class PushDownAction < PushTravelDirAction : baseActionClass=PushDownAction getDirection=downDirection
class PushEastAction < PushTravelDirAction : baseActionClass=PushEastAction getDirection=eastDirection
class PushForeAction < PushTravelDirAction : baseActionClass=PushForeAction getDirection=foreDirection
class PushInAction < PushTravelDirAction : baseActionClass=PushInAction getDirection=inDirection
class PushNorthAction < PushTravelDirAction : baseActionClass=PushNorthAction getDirection=northDirection
class PushNortheastAction < PushTravelDirAction : baseActionClass=PushNortheastAction getDirection=northeastDirection
class PushNorthwestAction < PushTravelDirAction : baseActionClass=PushNorthwestAction getDirection=northwestDirection
class PushOutAction < PushTravelDirAction : baseActionClass=PushOutAction getDirection=outDirection
class PushPortAction < PushTravelDirAction : baseActionClass=PushPortAction getDirection=portDirection
class PushSouthAction < PushTravelDirAction : baseActionClass=PushSouthAction getDirection=southDirection
class PushSoutheastAction < PushTravelDirAction : baseActionClass=PushSoutheastAction getDirection=southeastDirection
class PushSouthwestAction < PushTravelDirAction : baseActionClass=PushSouthwestAction getDirection=southwestDirection
class PushStarboardAction < PushTravelDirAction : baseActionClass=PushStarboardAction getDirection=starboardDirection
class PushTravelAction < TAction : actionDobjProp=&actionDobjPushTravel baseActionClass=PushTravelAction
  checkDobjProp=&checkDobjPushTravel preCondDobjProp=&preCondDobjPushTravel remapDobjProp=&remapDobjPushTravel
  verDobjProp=&verifyDobjPushTravel
class PushTravelBarrier < TravelBarrier : canPushedObjectPass(1) canTravelerPass(1) explainTravelBarrier(1)
class PushTravelClimbDownAction < PushTravelViaIobjAction : actionDobjProp=&actionDobjPushTravelClimbDown
  actionIobjProp=&actionIobjPushTravelClimbDown baseActionClass=PushTravelClimbDownAction
  checkDobjProp=&checkDobjPushTravelClimbDown checkIobjProp=&checkIobjPushTravelClimbDown performTravel(0)
  preCondDobjProp=&preCondDobjPushTravelClimbDown preCondIobjProp=&preCondIobjPushTravelClimbDown
  remapDobjProp=&remapDobjPushTravelClimbDown remapIobjProp=&remapIobjPushTravelClimbDown
  verDobjProp=&verifyDobjPushTravelClimbDown verIobjProp=&verifyIobjPushTravelClimbDown
class PushTravelClimbUpAction < PushTravelViaIobjAction : actionDobjProp=&actionDobjPushTravelClimbUp
  actionIobjProp=&actionIobjPushTravelClimbUp baseActionClass=PushTravelClimbUpAction
  checkDobjProp=&checkDobjPushTravelClimbUp checkIobjProp=&checkIobjPushTravelClimbUp performTravel(0)
  preCondDobjProp=&preCondDobjPushTravelClimbUp preCondIobjProp=&preCondIobjPushTravelClimbUp
  remapDobjProp=&remapDobjPushTravelClimbUp remapIobjProp=&remapIobjPushTravelClimbUp
  verDobjProp=&verifyDobjPushTravelClimbUp verIobjProp=&verifyIobjPushTravelClimbUp
class PushTravelDirAction < PushTravelAction : baseActionClass=PushTravelDirAction getDirection(0) performTravel(0)
class PushTravelEnterAction < PushTravelViaIobjAction : actionDobjProp=&actionDobjPushTravelEnter
  actionIobjProp=&actionIobjPushTravelEnter baseActionClass=PushTravelEnterAction
  checkDobjProp=&checkDobjPushTravelEnter checkIobjProp=&checkIobjPushTravelEnter performTravel(0)
  preCondDobjProp=&preCondDobjPushTravelEnter preCondIobjProp=&preCondIobjPushTravelEnter
  remapDobjProp=&remapDobjPushTravelEnter remapIobjProp=&remapIobjPushTravelEnter verDobjProp=&verifyDobjPushTravelEnter
  verIobjProp=&verifyIobjPushTravelEnter
class PushTravelGetOutOfAction < PushTravelViaIobjAction : actionDobjProp=&actionDobjPushTravelGetOutOf
  actionIobjProp=&actionIobjPushTravelGetOutOf baseActionClass=PushTravelGetOutOfAction
  checkDobjProp=&checkDobjPushTravelGetOutOf checkIobjProp=&checkIobjPushTravelGetOutOf performTravel(0)
  preCondDobjProp=&preCondDobjPushTravelGetOutOf preCondIobjProp=&preCondIobjPushTravelGetOutOf
  remapDobjProp=&remapDobjPushTravelGetOutOf remapIobjProp=&remapIobjPushTravelGetOutOf
  verDobjProp=&verifyDobjPushTravelGetOutOf verIobjProp=&verifyIobjPushTravelGetOutOf
class PushTravelThroughAction < PushTravelViaIobjAction : actionDobjProp=&actionDobjPushTravelThrough
  actionIobjProp=&actionIobjPushTravelThrough baseActionClass=PushTravelThroughAction
  checkDobjProp=&checkDobjPushTravelThrough checkIobjProp=&checkIobjPushTravelThrough performTravel(0)
  preCondDobjProp=&preCondDobjPushTravelThrough preCondIobjProp=&preCondIobjPushTravelThrough
  remapDobjProp=&remapDobjPushTravelThrough remapIobjProp=&remapIobjPushTravelThrough
  verDobjProp=&verifyDobjPushTravelThrough verIobjProp=&verifyIobjPushTravelThrough
class PushTravelViaIobjAction < TIAction PushTravelAction : baseActionClass=PushTravelViaIobjAction
  verifyPushTravelIobj(2)
class PushTraveler : canTravelVia(2) construct(2) explainNoTravelVia(2) obj_=nil propNotDefined(1+) travelerTravelTo(3)
  travelerTravelWithin(2) traveler_=nil
class PushUpAction < PushTravelDirAction : baseActionClass=PushUpAction getDirection=upDirection
class PushWestAction < PushTravelDirAction : baseActionClass=PushWestAction getDirection=westDirection
class PutBehindAction < TIAction : actionDobjProp=&actionDobjPutBehind actionIobjProp=&actionIobjPutBehind
  baseActionClass=PutBehindAction checkDobjProp=&checkDobjPutBehind checkIobjProp=&checkIobjPutBehind
  preCondDobjProp=&preCondDobjPutBehind preCondIobjProp=&preCondIobjPutBehind remapDobjProp=&remapDobjPutBehind
  remapIobjProp=&remapIobjPutBehind verDobjProp=&verifyDobjPutBehind verIobjProp=&verifyIobjPutBehind
class PutInAction < TIAction : actionAllowsAll=true actionDobjProp=&actionDobjPutIn actionIobjProp=&actionIobjPutIn
  baseActionClass=PutInAction checkDobjProp=&checkDobjPutIn checkIobjProp=&checkIobjPutIn getAllDobj(2)
  preCondDobjProp=&preCondDobjPutIn preCondIobjProp=&preCondIobjPutIn remapDobjProp=&remapDobjPutIn
  remapIobjProp=&remapIobjPutIn verDobjProp=&verifyDobjPutIn verIobjProp=&verifyIobjPutIn
class PutOnAction < TIAction : actionAllowsAll=true actionDobjProp=&actionDobjPutOn actionIobjProp=&actionIobjPutOn
  baseActionClass=PutOnAction checkDobjProp=&checkDobjPutOn checkIobjProp=&checkIobjPutOn getAllDobj(2)
  preCondDobjProp=&preCondDobjPutOn preCondIobjProp=&preCondIobjPutOn remapDobjProp=&remapDobjPutOn
  remapIobjProp=&remapIobjPutOn verDobjProp=&verifyDobjPutOn verIobjProp=&verifyIobjPutOn
class PutUnderAction < TIAction : actionDobjProp=&actionDobjPutUnder actionIobjProp=&actionIobjPutUnder
  baseActionClass=PutUnderAction checkDobjProp=&checkDobjPutUnder checkIobjProp=&checkIobjPutUnder
  preCondDobjProp=&preCondDobjPutUnder preCondIobjProp=&preCondIobjPutUnder remapDobjProp=&remapDobjPutUnder
  remapIobjProp=&remapIobjPutUnder verDobjProp=&verifyDobjPutUnder verIobjProp=&verifyIobjPutUnder
object paper < Material : hearThru=transparent seeThru=opaque smellThru=transparent touchThru=opaque
object parserStyleTag < StyleTag : closeText='' openText=''
object plainActorLister < plainLister : isListed(1)
object plainLister < Lister : showListPrefixTall(3)- showListPrefixWide(3)- showListSuffixWide(3)-
object portDirection < ShipboardDirection : dirProp=&port sortingOrder=7200
class QuantifiedPluralProd < PluralProd : getQuantity(0) getVerifyKeepers(1) resolveMainPhrase(2) resolveNouns(2)
  selectExactCount(5)
class QuestionCommandReport < MainCommandReport : isQuestion=true
class QuitAction < SystemAction : baseActionClass=QuitAction execSystemAction(0) includeInUndo=nil terminateGame(0)
class QuittingException < Exception
class RandomEventList < RandomFiringScript EventList : doScript(0) getNextRandom(0)
class RandomFiringScript : checkEventOdds(0) doScript(0) eventPercent=100 eventReduceAfter=nil eventReduceTo=nil
class ReadAction < TAction : actionDobjProp=&actionDobjRead baseActionClass=ReadAction checkDobjProp=&checkDobjRead
  preCondDobjProp=&preCondDobjRead remapDobjProp=&remapDobjRead verDobjProp=&verifyDobjRead
class Readable < Thing : dimReadDesc(0) obscuredReadDesc(0) readDesc=nil Dobj.Read/av
class RealTimeDaemon < RealTimeEvent : construct(3) executeEvent(0) interval_=1
class RealTimeEvent < BasicEvent : construct(2) eventTime=0 getEventTime(0) removeEvent(0)
class RealTimeFuse < RealTimeEvent : construct(3) executeEvent(0)
class RealTimeSenseDaemon < RealTimeDaemon : construct(5)
class RealTimeSenseFuse < RealTimeFuse : construct(5)
class RearContainer < SpaceOverlay : abandonContentsLister=rearAbandonContentsLister allowPutBehind=true
  alreadyPutInMsg=&alreadyPutBehindMsg cannotPutInSelfMsg=&cannotPutBehindSelfMsg
  circularlyInMessage=&circularlyBehindMsg contentsLister=rearContentsLister descContentsLister=rearDescContentsLister
  inlineContentsLister=rearInlineContentsLister lookInLister=rearLookBehindLister nestedLookIn(0)
  putDestMessage=&putDestBehind takeFromNotInMessage=&takeFromNotBehindMsg tooFullMsg=&rearTooFullMsg
  tooLargeForContainerMsg=&tooLargeForRearMsg tryMovingObjInto(1) Dobj.LookBehind/aV Iobj.PutBehind/acv
class RearSurface < RearContainer : abandonLocation=nil
class RecordAction < FileOpAction : baseActionClass=RecordAction fileDisposition=2 filePromptMsg fileTypeID=5
  logFileType=2 performFileOp(2) setUpRecording(1) showCancelMsg(0)
class RecordEventsAction < RecordAction : baseActionClass=RecordEventsAction logFileType=3
class RecordEventsStringAction < RecordStringAction : baseActionClass=RecordEventsStringAction logFileType=3
class RecordOffAction < SystemAction : baseActionClass=RecordOffAction execSystemAction(0) includeInUndo=nil
  turnOffRecording(1)
class RecordStringAction < RecordAction : baseActionClass=RecordStringAction execSystemAction(0)
class ReflexivePronounProd < PronounProd : checkAgreement(1) resolveNouns(2)
class RelativeDirection < Direction
class RemapActionSignal < Exception : action_=nil construct(1)
class RemappedActionAnnouncement < CommandAnnouncement : construct(0) messageProp_=&announceRemappedAction
class RemoveAction < TAction : actionDobjProp=&actionDobjRemove baseActionClass=RemoveAction
  checkDobjProp=&checkDobjRemove preCondDobjProp=&preCondDobjRemove remapDobjProp=&remapDobjRemove
  verDobjProp=&verifyDobjRemove
class ReplacementCommandStringException < ParserException : construct(3) issuingActor_=nil newCommand_=''
  targetActor_=nil
class ReplayAction < FileOpAction : baseActionClass=ReplayAction fileDisposition=1 filePromptMsg fileTypeID=5
  performFileOp(2) scriptOptionFlags=0 showCancelMsg(0)
class ReplayStringAction < ReplayAction : baseActionClass=ReplayStringAction execSystemAction(0)
class ResolveAsker : askDisambig(7) askMissingObject(3)
class ResolveInfo : construct(2+) flags_=0 isDistEquivInList(2) isEquivalentInList(1) multiAnnounce=nil np_=nil obj_=nil
  possRank_=0 pronounType_=nil quant_=1
class ResolveResults
class ResolvedTopic : canMatchLiterally=true canMatchObject(1) construct(4) getBestMatch(0) getResolveInfo(1)
  getTopicText(0) getTopicTokens(0) getTopicWords(0) inScopeList=nil likelyList=nil otherList=nil resInfoTab=nil
  topicProd=nil wrapActionObject(1) wrapObject(1)
class Resolver : action_=nil actor_=nil allowAll(0) cacheScopeList(0) construct(3) equivs_=nil filterAll(3)
  filterAmbiguousEquivalents(2) filterAmbiguousNounPhrase(3) filterPluralPhrase(2) filterPossRank(2) getAction(0)
  getAll(1) getAllDefaults(0) getDefaultObject(1) getPossessiveResolver(0) getQualifierResolver(0)
  getRawPronounAntecedent(1) getReflexiveBinding(1) getScopeList(0) getTargetActor(0) isGlobalScope=nil
  isSubResolver=nil issuer_=nil matchName(3) objInScope(1) resetResolver(0) resolvePronounAntecedent(4)
  resolveUnknownNounPhrase(1) scope_=[] selectIndefinite(3) whichMessageObject=DirectObject whichObject=DirectObject
  withGlobals(1)
class RestartAction < SystemAction : baseActionClass=RestartAction doRestartGame(0) execSystemAction(0)
  includeInUndo=nil
class RestoreAction < SystemAction : askAndRestore(0) baseActionClass=RestoreAction execSystemAction(0)
  includeInUndo=nil performRestore(2) startupRestore(1)
class RestoreDefaultsAction < SystemAction : baseActionClass=RestoreDefaultsAction execSystemAction(0) includeInUndo=nil
class RestoreStringAction < RestoreAction : baseActionClass=RestoreStringAction execSystemAction(0)
class RestrictedContainer < RestrictedHolder Container : cannotPutInMsg(1) Iobj.PutIn/c
class RestrictedHolder : canPutIn(1) checkPutDobj(1) validContents=[]
class RestrictedRearContainer < RestrictedHolder RearContainer : cannotPutBehindMsg(1) Iobj.PutBehind/c
class RestrictedRearSurface < RestrictedHolder RearSurface : cannotPutBehindMsg(1) Iobj.PutBehind/c
class RestrictedSurface < RestrictedHolder Surface : cannotPutOnMsg(1) Iobj.PutOn/c
class RestrictedUnderside < RestrictedHolder Underside : cannotPutUnderMsg(1) Iobj.PutUnder/c
class RetryCommandTokensException < ParserException : construct(1) newTokens_=[]
class Room < Fixture BasicLocation RoomAutoConnector : atmosphereList=nil brightness=3 destName=nil getDestName(2)
  getExtraScopeItems(1) getNominalActorContainer(1) getNominalDropDestination(0) getRoomPartLocation(1) hideFromAll(1)
  hideFromDefault(1) initializeThing(0) isTopLevel=true mustMoveObjInto(1) putDestMessage=&putDestRoom remapDobjLieOn
  remapDobjListenTo=[ListenImplicitAction] remapDobjLookIn=[ExamineAction,self] remapDobjSitOn
  remapDobjSmell=[SmellImplicitAction] remapDobjStandOn roomDaemon(0) roomFloor
  roomParts=[defaultFloor,defaultCeiling,defaultNorthWall,defaultSouthWall,defaultEastWall,defaultWestWall]
  tryMovingObjInto(1) Dobj.Board/acpmv Dobj.Enter/apv Dobj.Examine/av Dobj.GetOutOf/m Dobj.LookBehind/v Dobj.LookUnder/v
class RoomActorGrouper < ListGroup : construct(2) showGroupList(6)
class RoomAutoConnector < RoomConnector : getDestination(2)
class RoomConnector < TravelConnector : connectorTravelPreCond(0) fixedSource(2) getDestination(2) room1=nil room2=nil
class RoomPart < Fixture : contentsLister=roomPartContentsLister descContentsLister=roomPartDescContentsLister
  examinePartContents(1) examineSpecialContents(0) examineStatus(0) filterResolveList(5) getHitFallDestination(2)
  hideFromAll(1) hideFromDefault(1) initializeThing(0) isIn(1) isObjListedInRoomPart(1)
  lookInLister=roomPartLookInLister moveIntoAdd(1) moveOutOf(1) nothingBehindMsg=&cannotLookBehindMsg
  nothingThroughMsg=&cannotLookThroughMsg nothingUnderMsg=&cannotLookUnderMsg sightSize=large
  specialContentsLister=specialDescLister Dobj.Examine/v Dobj.LookIn/aV
class RoomPartItem : useSpecialDescInContents(1) useSpecialDescInRoom(1) useSpecialDescInRoomPart(1)
object rankByActorSpecified < CommandRankingByProblem : prop_=&actorSpecifiedCount
object rankByAllExcluded < CommandRankingByProblem : prop_=&allExcludedCount
object rankByAmbiguity < CommandRankingCriterion : comparePass2(2)
object rankByDisambigOrdinals < CommandRankingByProblem : prop_=&disambigOrdinalCount
object rankByEmptyBut < CommandRankingByProblem : prop_=&emptyButCount
object rankByEndAdj < CommandRankingByWeakness : prop_=&endAdjCount
object rankByIndefinite < CommandRankingByProblem : prop_=&indefiniteCount
object rankByInsufficient < CommandRankingByProblem : prop_=&insufficientCount
object rankByListForSingle < CommandRankingByProblem : prop_=&listForSingle
object rankByLiteralLength < CommandRankingCriterion : comparePass1(2)
object rankByMiscWordList < CommandRankingByProblem : prop_=&miscWordListCount
object rankByMissing < CommandRankingByProblem : prop_=&missingCount
object rankByNonMatch < CommandRankingByProblem : prop_=&nonMatchCount
object rankByNonMatchPoss < CommandRankingCriterion : comparePass1(2) comparePass2(2)
object rankByPluralTrunc < CommandRankingByWeakness : prop_=&pluralTruncCount
object rankByPronoun < CommandRankingByWeakness : prop_=&pronounCount
object rankBySubcommands < CommandRankingCriterion : comparePass1(2)
object rankByTokenCount < CommandRankingCriterion : comparePass1(2)
object rankByTrunc < CommandRankingByWeakness : prop_=&truncCount
object rankByUnwantedPlural < CommandRankingByProblem : prop_=&unwantedPluralCount
object rankByVerbStructure < CommandRankingCriterion : comparePass2(2)
object rankByVocabNonMatch < CommandRankingByProblem : prop_=&vocabNonMatchCount
object rankByWeakness < CommandRankingByWeakness : prop_=&weaknessLevel
object realTimeManager < BasicEventManager InitObject : curEvent_=nil elapsedTimeAtSave=0 events_ execute(0)
  executeEvents(0) getElapsedTime(0) getNextEventTime(0) restoreElapsedTime(0) saveElapsedTime(0) setElapsedTime(1)
  startingTime
object reportOrderTransform < TranscriptTransform : applyTransform(2)
object resolvedTopicNothing < ResolvedTopic : getTopicText(0) getTopicTokens(0) getTopicWords(0) inScopeList=[]
  likelyList=[] otherList=[]
object restoreOptionRestoreAnother < finishOptionRestore
object restoreOptionStartOver < finishOptionRestart
object roomListenLister < SenseLister : isListed(1) showListItem(4)
object roomSmellLister < SenseLister : isListed(1) showListItem(4)
object roomToHoldObj < PreCondition : checkPreCondition(2)
object roomdescStyleTag < StyleTag
object roomnameStyleTag < StyleTag
object roomparaStyleTag < StyleTag`;
