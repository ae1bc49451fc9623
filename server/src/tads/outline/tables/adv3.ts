// The names in adv3 3.1, in the notation of ../table.ts.

export const ADV3 = `
enum rmcCommand rmcOops rmcAskObject rmcAskLiteral rmcDisambig ActorObject DirectObject IndirectObject OtherObject
  PronounIt PronounThem PronounHim PronounHer PronounYou PronounMe transparent distant attenuated obscured opaque large
  medium small PathFrom PathIn PathOut PathPeer PathThrough PathTo AnnounceUnclear AnnounceClear DescribeClear
  InventoryWide InventoryTall FootnotesOff FootnotesMedium FootnotesFull endConvBye endConvTravel endConvBoredom
  endConvActor blockEndConv ModePlayer ModeNPC OpenGoal ClosedGoal UndiscoveredGoal stateReadingCommand
  stateBeforeCommand stateBeforeInterruption stateInCommand stateBetweenCommands stateWriteThrough stateNoCommand
  StatusModeApi StatusModeTag StatusModeText StatusModeBrowser
vocabulary miscWord specialTopicWord
constant FirstPerson=1 SecondPerson=2 ThirdPerson=3 ListTall=1 ListRecurse=2 ListLong=4 ListContents=8
  ListCustomFlag=256 SpellIntTeenHundreds=1 SpellIntAndTens=2 SpellIntCommas=4 DigitFormatGroupSep=1
  DigitFormatGroupComma=2 DigitFormatGroupPeriod=4 AHREF_Plain=1 EndsWithAdj=1 VocabTruncated=2 PluralTruncated=4
  MatchedAll=8 AlwaysAnnounce=16 ClearDisambig=32 UnclearDisambig=64 DefaultObject=128 AnnouncedDefaultObject=256
  LookRoomName=1 LookRoomDesc=2 LookListSpecials=4 LookListPortables=8 M_QUIT=1 M_PREV=2 M_UP=3 M_DOWN=4 M_SEL=5
alias openableContentsLister=openableDescContentsLister
template MultiLoc [locationList
template StyleTag 'tagName 'openText? 'closeText?
template Footnote "desc
template Achievement +points? "desc
template EventList [eventList
template ShuffledEventList [firstEvents [eventList
template SyncEventList ->masterObject inherited
template ShuffledList [valueList
template Tip "desc
template MenuItem 'title 'heading?
template MenuTopicItem 'title 'heading? [menuContents
template MenuLongTopicItem 'title 'heading? 'menuContents
template Goal ->closeWhenAchieved? 'title 'heading? [menuContents
template Hint 'hintText [referencedGoals?
template TopicEntry +matchScore? @matchObj|[matchObj|'matchPattern "topicResponse|[eventList?
template TopicEntry +matchScore? @matchObj|[matchObj|'matchPattern [firstEvents [eventList
template TopicEntry +matchScore? @matchObj|[matchObj 'matchPattern "topicResponse|[eventList?
template TopicEntry +matchScore? @matchObj|[matchObj 'matchPattern [firstEvents [eventList
template MiscTopic "topicResponse|[eventList
template MiscTopic [firstEvents [eventList
template SpecialTopic 'name [keywordList|'matchPat "topicResponse|[eventList?
template SpecialTopic 'name [keywordList|'matchPat [firstEvents [eventList
template DefaultTopic "topicResponse|[eventList
template DefaultTopic [firstEvents [eventList
template AltTopic "topicResponse|[eventList
template AltTopic [firstEvents [eventList
template TopicGroup +matchScoreAdjustment
template ConvNode 'name
class AbortImplicitSignal < Exception
class AboutAction < SystemAction : baseActionClass=AboutAction execSystemAction(0) includeInUndo=nil
class AccompanyingInTravelState < ActorState : construct(3) initiateTopic(1) leadActor=nil nextState=nil
  sayArrivingLocally(2) sayDeparting(1) sayDepartingDir(2) sayDepartingDownStairs(1) sayDepartingLocally(2)
  sayDepartingThroughPassage(1) sayDepartingUpStairs(1) sayDepartingViaPath(1) specialDesc(0) takeTurn(0)
class AccompanyingState < ActorState : accompanyTravel(2) beforeTravel(2) getAccompanyingTravelState(2)
class Achievement : addToScoreOnce(1) awardPoints(0) awardPointsOnce(0) desc="" listFullScoreItem(0) maxPoints=points
  points=nil scoreCount=0 totalPoints=0
class Action < BasicProd : actionOfKind(1) actionTime=1 addBeforeAfterObj(1) afterAction(0)- afterActionMain(0)
  afterActionMainList=nil announceActionObject(3) beforeAction(0)- beforeActionMain(0)- beforeAfterObjs=nil
  cacheMultiObjectAnnouncements(2) callAfterActionMain(1) callCatchAllProp(4) callPreConditions(2) callVerifyPreCond(1)
  callVerifyProp(6) cancelIteration(0) checkAction(0)- checkPreConditions(1) checkRemapping(0)-
  combineRemappedVerifyResults(2) createActionFrom(1) createActionInstance(0) createTopicQualifierResolver(2)
  defaultForRecursion=nil doAction(4) doActionOnce(0) execAction(0) extraMessageParams=nil filterAmbiguousWithVerify(7)
  filterFacets(1) filterPluralWithVerify(6) finishResolveList(4) getAnaphoricBinding(1) getCurrentObjects(0)
  getDefaultWithVerify(6) getEnteredVerbPhrase(0) getMatchForRole(1) getMessageParam(1) getNotifyTable(0)
  getObjPreCondDescList(4) getObjPreConditions(3) getObjResponseProd(1) getObjectForRole(1) getOrigTokenList(0)
  getOriginalAction(0) getOtherObjectRole(1) getPreCondDescList(0) getPreCondPropForRole(1) getPredicate(0)
  getPronounOverride(1) getRemapPropForRole(1) getRemappedFrom(0) getResolveInfo(2) getResolvedObjList(1)
  getRoleFromIndex(1) getSimpleSynonymRemap(3) getSortedVerifyResults(7) getVerifyPropForRole(1) implicitMsg=nil
  includeInUndo=true initTentative(3)- isConversational(1) isImplicit=nil isNestedIn(1) isPartOf(1) isRemapped(0)
  isRepeatable=true iterationCanceled=nil makeResolveInfo(1) makeResolveInfoList(1) maybeAnnounceDefaultObject(3)
  maybeAnnounceImplicit(0) maybeAnnounceMultiObject(3) notifyBeforeAfter(1) originalAction=nil parentAction=nil
  preAnnounceActionObject(3) preCond=[] predicateNounPhrases=[] pronounOverride=nil recalcSenseContext(0)
  remappedFrom=nil repeatAction(4) resetAction(0) resolvedObjectsInScope(0) runBeforeNotifiers(0) saveActionForAgain(4)
  setCurrentObjects(1)- setImplicit(1) setMessageParam(2) setMessageParams(0+) setNested(0) setObjectMatches(0)-
  setOriginalAction(1) setPronounOverride(2) setRemapped(1) setResolvedObjects(0)- showDefaultReports=true
  synthMessageParam(1) synthParamID=1 verifiedOkay=[] verifyAction(0) verifyHandlersExist(3) withVerifyResults(3)
  zeroActionTime(0)
class ActionRemappingTooComplexError < Exception
class Actor < Thing Schedulable Traveler ActorTopicDatabase : acceptCommand(1) acceptCommandBusy(1)
  accompanyingActors=nil actorAction(0)- actorActionFollow(1) actorHereDesc(0) actorListWith(0) actorNotifyList=[]
  actorRoomNameStatus(1) actorThereDesc(0) actorTravel(2) actorVerifyFollow(1) addAccompanyingActor(1)
  addActorNotifyItem(1) addBusyTime(2) addFirstPendingAction(3+) addFirstPendingCommand(3) addPendingAction(3+)
  addPendingCommand(3) addToAgenda(1) addToContents(1) adjustLookAroundTable(3) afterAction(0) afterTravel(2)
  agendaList=nil antecedentTable=nil beforeAction(0) beforeTravel(2) bestVisualInfo(1) boredomAgendaItem boredomCount=0
  bulkCapacity=10000 calcScheduleOrder(0) canBeTalkedTo(3) canHear(1) canOwn(1) canSee(1) canSmell(1) canTalkTo(1)
  cannotFollow(0) cannotRespondToCommand(3) checkBulkChangeWithin(1) checkDarkTravel(2) checkMovingTravelerInto(2)
  checkReadyToEnterNestedRoom(2) checkStagingLocation(1) checkTakeFromInventory(2) checkWaitingForActor(0)
  commandReferralPerson=nil communicationSenses=[sound] contentsListed=nil convMgrID=nil convNodeTab
  conversedThisTurn(0) copyPronounAntecedentsFrom(1) curConvNode=nil curState=nil defaultAskForResponse(2)
  defaultAskResponse(2) defaultCommandResponse(2) defaultConvResponse(3) defaultGiveResponse(2)
  defaultGoodbyeResponse(1) defaultGreetingResponse(1) defaultNoResponse(1) defaultShowResponse(2)
  defaultTellResponse(2) defaultYesResponse(1) desc(0) descViaActorContainer(2) disembark(0) distantSpecialDesc(0)
  endConversation(0) examineListContents(0) examineStatus(0) excludeFromLookAround(1) excludeFromLookAroundList
  executeActorTurn(0) executeAgenda(0) executeTurn(0) findVisualObstructor(1) followables_=[] followingActor=nil
  forEachTravelingActor(1) forgetPossAnaphors(0) getActionMessageObj(0) getActorNotifyList(0) getBulkHeld(0)
  getCurrentInterlocutor(0) getDefaultInterlocutor(0) getDropDestination(2) getFollowInfo(1) getFollowables(0)
  getLookAroundName(0) getParserDeferredMessageObj(0) getParserMessageObj(0) getPossAnaphor(1) getPronounAntecedent(1)
  getPushTraveler(1) getTopicOwner(0) getTraveler(1) getTravelerActors=[self] getTravelerMotiveActors=[self]
  getVisualAmbient(0) getWeightHeld(0) goToSleep(0) handleConversation(3) hasSeen(1) hearinglikeSenses=[sound]
  hideFromAll(1) hideFromDefault(1) holdingDesc(0) holdingDescInventoryLister=actorHoldingDescInventoryListerLong
  idleTurn(0) impliedCommandMode(0) initializeActor(0) initiateConversation(2) initiateTopic(1)
  inventoryLister=actorInventoryLister inventorySense(2) inventorySenseInfoTable(0) isActor=true isActorTraveling(1)
  isLikelyCommandTarget=true isLikelyTopic(1) isListed=nil isListedAboardVehicle=true isListedInContents=nil
  isListedInInventory=true isLocationLit(0) isPlayerChar(0) issueCommandsSynchronously=true knownProp=&isKnown
  knowsAbout(1) knowsTopic(1) lastConsulted=nil lastConvTime lastDoorTraversed=nil lastInterlocutor=nil
  lastTravelBack=nil lastTravelDest=nil listActorPosture(1) locationBefore=nil locationLitBefore=nil lookAround(1)
  makePosture(1) maxSingleBulk=10 meetsObjHeld(1) mostRecentAction=nil mustMoveObjInto(1) nextHoldingIndex=1
  nextRunTime=0 nonIdleTurn(0) noteConditionsAfter(0) noteConditionsBefore(0) noteConsultation(1) noteConvAction(1)
  noteConversation(1) noteConversationFrom(1) noteObjectShown(1) noteSeenBy(2) notifyIssuerParseFailure(3)-
  notifyParseFailure(3) notifyTopicResponse(2) npcDesc(0) obeyCommand(2) okayPostureChange(0) orderingTime(1) pcDesc(0)
  pcReferralPerson=2 pendingCommand=nil pendingConv=nil pendingResponse=nil possAnaphorTable=nil posture=standing
  postureDesc(0) preCondDobjAskAbout=[canTalkToObj] preCondDobjAskFor=[canTalkToObj] preCondDobjKiss=[touchObj]
  preCondDobjTalkTo=[canTalkToObj] preCondDobjTellAbout=[canTalkToObj] readyForTurn(0) referralPerson(0)
  rememberLastDoor(1) rememberTravel(3) remoteSpecialDesc(1) removeActorNotifyItem(1) removeFromAgenda(1)
  responseSetConvNode=nil reverseLastTravel(0) revertTargetActorAtEndOfSentence=nil sayArriving(1) sayArrivingDir(2)
  sayArrivingDownStairs(1) sayArrivingLocally(2) sayArrivingThroughPassage(1) sayArrivingUpStairs(1)
  sayArrivingViaPath(1) sayDeparting(1) sayDepartingDir(2) sayDepartingDownStairs(1) sayDepartingLocally(2)
  sayDepartingThroughPassage(1) sayDepartingUpStairs(1) sayDepartingViaPath(1) sayGoodbye(1) sayHello(1) sayNo(1)
  saySpecialTopic(0) sayToActor(3) sayTravelingRemotely(2) sayYes(1) scheduleInitiateConversation(3) scheduleOrder=100
  scopeList(0) scopeSenses=[sight,sound,smell] scriptedTravelTo(1) seenProp=&seen setConvNode(1) setConvNodeReason(2)
  setCurState(1) setHasSeen(1) setHer(1) setHim(1) setIt(1) setKnowsAbout(1) setPossAnaphor(2) setPronounAntecedent(2)
  setSpecialTraveler(1) setThem(1) showInventory(1) showInventoryWith(2) showSpecialDescInContents(2)
  sightlikeSenses=[sight] smelllikeSenses=[smell] specialDesc(0) specialDescBeforeContents=nil specialDescListWith(0)
  specialDescOrder=200 specialTraveler=nil standUp(0) suggestTopics(1) suggestTopicsFor(2)
  takeFromNotInMessage=&takeFromNotInActorMsg trackFollowInfo(3) travelTo(3) travelWithin(1) travelerPreCond(1)
  travelerTravelWithin(2) tryMakingRoomToHold(2) tryMovingObjInto(1) unexcludeFromLookAround(1) verifyFollowable(0)
  verifyNotSelf(1) visibleInfoTable(0) visibleInfoTableFromPov(1) waitForIssuedCommand(1) waitingForActor=nil
  waitingForInfo=nil wantsFollowInfo(1) weightCapacity=10000 Dobj.AskAbout/av Dobj.AskFor/av Dobj.Drop/v Dobj.Kiss/av
  Dobj.PutIn/cv Dobj.PutOn/v Dobj.PutUnder/v Dobj.Take/v Dobj.TalkTo/av Dobj.TellAbout/acv Dobj.Throw/v Dobj.ThrowAt/v
  Dobj.ThrowDir/v Dobj.ThrowTo/v Iobj.GiveTo/av Iobj.ShowTo/av Iobj.ThrowTo/v
class ActorByeTopic < MiscTopic : includeInList=[&miscTopics] matchList=[actorByeTopicObj] matchScore=300
class ActorHelloTopic < MiscTopic : impliesGreeting=nil includeInList=[&miscTopics] matchList=[actorHelloTopicObj]
  matchScore=200 noteInvocation(1)
class ActorResolveResults < BasicResolveResults : allowActionRemapping=nil construct(0) getImpliedObject(2)
  singleObjectRequired(1) uniqueObjectRequired(2)
class ActorResolver < Resolver : construct(1) filterAmbiguousNounPhrase(3) filterPluralPhrase(2) getAll(1)
  getAllDefaults(0) getDefaultObject(1) getRawPronounAntecedent(1) resolveUnknownNounPhrase(1)
  whichMessageObject=ActorObject whichObject=ActorObject
class ActorState < TravelMessageHandler ActorTopicDatabase : activateState(2)- afterAction(0)- afterTravel(2)-
  arrivingTurn(0)- arrivingWithDesc(0) autoSuggest=true beforeAction(0)- beforeTravel(2) construct(1)
  deactivateState(2)- distantSpecialDesc(0) endConversation(2) getActor(0) getImpliedConvState=self
  getNominalTraveler(0) getSuggestedTopicList(0) getTopicOwner(0) handleConversation(3) initializeActorState(0)
  isInitState=nil justFollowed(1)- location=nil notifyTopicResponse(2)- obeyCommand(2) remoteSpecialDesc(1)
  showSpecialDescInContents(2) specialDesc(0) specialDescListWith(0) stateDesc="" stateSuggestedTopics=suggestedTopics
  suggestTopicsFor(2) takeTurn(0)
class ActorTopicDatabase < TopicDatabase : askForTopics=nil askTopics=nil commandTopics=nil giveTopics=nil
  initiateTopic(1) initiateTopics=nil miscTopics=nil showTopicResponse(3) showTopics=nil specialTopics=nil
  tellTopics=nil
class AftAction < TravelAction : baseActionClass=AftAction getDirection=aftDirection
class AfterCommandReport < FullCommandReport : seqNum=3
class AgainAction < IAction : actionTime=0 baseActionClass=AgainAction clearForAgain(0) doAction(4) includeInUndo=nil
  isRepeatable=nil lastAction=nil lastIssuingActor=nil lastTargetActor=nil lastTargetActorPhrase=nil saveForAgain(4)
class AgendaItem : agendaOrder=100 getActor(0) initiallyActive=nil invokeItem(0)- isDone=nil isReady=true resetItem(0)
class AllAction
class AllInContainerNounPhraseProd < VagueContainerNounPhraseProd : checkContentsList(4)
class AllPluralProd < PluralProd : filterForCollectives=nil getVerifyKeepers(1) resolveNouns(2)
class AltTopic < TopicEntry : altTalkCount altTopicOrder=sourceTextOrder checkIsActive(0) impliesGreeting includeInList
  initializeAltTopic(0) isConversational isMatchPossible(2) matchPreParse(2) matchTopic(2) noteInvocation(1)
  setTopicPronouns(2)
class AmbigObjectAnnouncement < CommandAnnouncement : messageProp_=&announceAmbigActionObject
class AmbigResponseKeeper : addAmbigResponse(1) ambigResponses_=[] getAmbigResponses(0)
class ArbitraryNounProd < IndefiniteNounProd : selectFromList(3)
class AskAboutAction < ConvTopicTAction : actionDobjProp=&actionDobjAskAbout baseActionClass=AskAboutAction
  checkDobjProp=&checkDobjAskAbout preCondDobjProp=&preCondDobjAskAbout remapDobjProp=&remapDobjAskAbout
  verDobjProp=&verifyDobjAskAbout whichMessageTopic=IndirectObject
class AskAboutForTopic < AskTellTopic : includeInList=[&askTopics,&askForTopics]
class AskConnector < TravelConnector ResolveAsker : askDisambig(7) askMissingObject(3) connectorGetConnectorTo(3)
  preCondDobjTravelVia=[] promptMessage=nil travelAction=TravelViaAction travelObjs=nil travelObjsPhrase=nil
  Dobj.TravelVia/aC
class AskForAction < ConvTopicTAction : actionDobjProp=&actionDobjAskFor baseActionClass=AskForAction
  checkDobjProp=&checkDobjAskFor preCondDobjProp=&preCondDobjAskFor remapDobjProp=&remapDobjAskFor
  verDobjProp=&verifyDobjAskFor whichMessageTopic=IndirectObject
class AskForTopic < AskTellTopic : includeInList=[&askForTopics]
class AskTellAboutForTopic < AskTellTopic : includeInList=[&askTopics,&tellTopics,&askForTopics]
class AskTellGiveShowTopic < TopicOrThingMatchTopic : includeInList=[&askTopics,&tellTopics,&giveTopics,&showTopics]
class AskTellShowTopic < TopicOrThingMatchTopic : includeInList=[&askTopics,&tellTopics,&showTopics]
class AskTellTopic < TopicMatchTopic : includeInList=[&askTopics,&tellTopics]
class AskTopic < AskTellTopic : includeInList=[&askTopics]
class AskVagueAction < TopicTAction : actionDobjProp=&actionDobjAskVague baseActionClass=AskVagueAction
  checkDobjProp=&checkDobjAskVague preCondDobjProp=&preCondDobjAskVague remapDobjProp=&remapDobjAskVague
  verDobjProp=&verifyDobjAskVague whichMessageTopic=IndirectObject
class AttachToAction < TIAction : actionDobjProp=&actionDobjAttachTo actionIobjProp=&actionIobjAttachTo
  baseActionClass=AttachToAction checkDobjProp=&checkDobjAttachTo checkIobjProp=&checkIobjAttachTo
  preCondDobjProp=&preCondDobjAttachTo preCondIobjProp=&preCondIobjAttachTo remapDobjProp=&remapDobjAttachTo
  remapIobjProp=&remapIobjAttachTo verDobjProp=&verifyDobjAttachTo verIobjProp=&verifyIobjAttachTo
class Attachable : attachTo(1) attachedObjects=[] attachmentLister beforeTravel(2) canAttachTo(1) canDetachFrom(1)
  cannotDetachMsgFor(1) detachFrom(1) examineStatus(0) explainCannotAttachTo(1) getNonPermanentAttachments(0)
  handleAttach(1)- handleDetach(1)- initializeThing(0) isAttachedTo(1) isListedAsAttachedTo(1) isListedAsMajorFor(1)
  isMajorItemFor(1) isPermanentlyAttachedTo(1) mainMoveInto(1) majorAttachmentLister maybeHandleAttach(1)
  maybeHandleDetach(1) moveWhileAttached(2)- preCondDobjAttachTo=[touchObj] preCondIobjAttachTo=[dobjTouchObj]
  travelWhileAttached(3)- Dobj.AttachTo/acv Dobj.Detach/av Dobj.DetachFrom/acv Dobj.TakeFrom/acv Iobj.AttachTo/acv
  Iobj.DetachFrom/acv Iobj.TakeFrom/acv
class AttackAction < TAction : actionDobjProp=&actionDobjAttack baseActionClass=AttackAction
  checkDobjProp=&checkDobjAttack preCondDobjProp=&preCondDobjAttack remapDobjProp=&remapDobjAttack
  verDobjProp=&verifyDobjAttack
class AttackWithAction < TIAction : actionDobjProp=&actionDobjAttackWith actionIobjProp=&actionIobjAttackWith
  baseActionClass=AttackWithAction checkDobjProp=&checkDobjAttackWith checkIobjProp=&checkIobjAttackWith getAllIobj(2)
  preCondDobjProp=&preCondDobjAttackWith preCondIobjProp=&preCondIobjAttackWith remapDobjProp=&remapDobjAttackWith
  remapIobjProp=&remapIobjAttackWith verDobjProp=&verifyDobjAttackWith verIobjProp=&verifyIobjAttackWith
class AutoClosingDoor < Door : reportAutoClose(0) Dobj.TravelVia/a
class BagAffinityInfo : aff_=nil bag_=nil bulk_=nil compareAffinityTo(1) construct(4) obj_=nil removeMostRecent(1)
class BagOfHolding : affinityFor(1) getBagsOfHolding(1)
class BannerOutputStream < OutputStream : construct(1) execute(0)- handle_=nil writeFromStream(1)
class BannerUIWindow : align_=nil construct(7) handle_=nil id_=nil outputStream_=nil parentID_=nil styleFlags_=nil
  win_=nil windowType_=nil
class BannerWindow < OutputStreamWindow : align_=nil clearWindow(0) construct(1) createOutputStreamObj(0)
  createSystemBanner(8) cursorTo(2) flushBanner(0) getBannerID(0) handle_=nil id_=nil initBannerWindow(0) inited_=nil
  parentID_=nil removeBanner(0) setScreenColor(1) setSize(3) setTextColor(2) showBanner(8) showForRestore(3)
  sizeToContents(0) sizeUnits_=nil size_=nil styleFlags_=nil updateForRestore(0)- windowType_=nil writeToBanner(1)
class BaseMultiLoc : buildLocationList(0) initialLocationClass=nil isDirectlyIn(1) isIn(1) isInitiallyIn(1)
  isListedInContents(0+) isOrIsIn(1) locationList
class BasicBed < BasicChair : allowedPostures=[sitting,lying,standing] defaultPosture=lying
  mustMoveIntoProp=&mustLieOnMsg obviousPostures=[sitting,lying]
class BasicChair < NestedRoom : allowedPostures=[sitting,standing] defaultPosture=sitting effectiveFollowLocation
  getDropDestination(2) mustMoveIntoProp=&mustSitOnMsg obviousPostures=[sitting] performEntry(1) preCondDobjLieOn
  preCondDobjSitOn preCondDobjStandOn preCondForEntry(1) removeFromNested(0) tryMovingIntoNested(0)
  tryRemovingFromNested(0) verifyEntry(3) Dobj.Board/aV Dobj.GetOffOf/acpmv Dobj.LieOn/av Dobj.SitOn/av Dobj.StandOn/av
class BasicContainer < BulkLimiter : canFitObjThruOpening(1) canObjReachThruOpening(1)
  cannotMoveThroughMsg=&cannotMoveThroughContainerMsg cannotReachObject(1) cannotSeeSmellSource(1)
  cannotSeeSoundSource(1) cannotTouchThroughMsg=&cannotTouchThroughContainerMsg checkMoveViaPath(3) checkTouchViaPath(3)
  fillMedium(0) isOpen=true material=adventium putDestMessage=&putDestContainer
  tooLargeForContainerMsg=&tooLargeForContainerMsg transSensingIn(1)
class BasicContainerResolver < ProxyResolver : filterAmbiguousNounPhrase(3) getQualifierResolver(0) isSubResolver=true
class BasicDoor < BasicOpenable ThroughPassage : boostLikelihoodOnTravel(0) describeRemoteOpen(1) makeOpen(1)
  noteRemoteOpen(1) Dobj.TravelVia/a
class BasicEvent : callMethod(0) construct(2) eventMatches(2) executeEvent(0)- obj_=nil prop_=nil sense_=nil source_=nil
class BasicEventManager : addEvent(1) removeCurrentEvent(0) removeEvent(1) removeMatchingEvents(2)
class BasicInputDef < InputDef : construct(2)
class BasicLocation < Thing : actorInGroupPrefix(4) actorInGroupSuffix(4) actorIsFamiliar(1) actorKnowsDestination(2)
  actorTravelingWithin(2)- addRoomNotifyItem(1) cannotGoShowExits(1) cannotGoThatWay(0) cannotGoThatWayInDark(0)
  cannotGoThatWayMsg=&cannotGoThatWayMsg cannotTravel(0) checkActorOutOfNested(1) checkActorReadyToEnterNestedRoom(1)
  checkMovingActorInto(1) checkStagingLocation(1)- checkTravelerDirectlyInRoom(2) defaultPosture=standing
  disembarkRoom(0) dispatchRoomDaemon(0) effectiveFollowLocation=self enteringRoom(1)- getDropDestination(2)
  getExtraScopeItems(1) getNominalActorContainer(1) getNominalDropDestination(0) getRoomNotifyList(0)
  getStatuslineExitsHeight(0) isActorTravelReady(1) leavingRoom(1)- listWithActorIn(1) listWithActorInTable=nil
  makeStandingUp(0) mustDefaultPostureProp=&mustBeStandingMsg notTravelReadyMsg=&mustBeStandingMsg
  removeRoomNotifyItem(1) roomActorHereDesc(1) roomActorPostureDesc(1) roomActorStatus(1) roomActorThereDesc(1)
  roomAfterAction(0)- roomBeforeAction(0)- roomDarkTravel(1) roomDesc(0) roomListActorPosture(1) roomLocation=self
  roomNotifyList=[] roomOkayPostureChange(1) roomTravelPreCond=[] showStatuslineExits(0) travelerArriving(4)
  travelerLeaving(3) tryMakingDefaultPosture(0) tryMakingTravelReady(1) wouldBeLitFor(1)
class BasicOpenable < Linkable : cannotMoveThroughMsg=&cannotMoveThroughClosedMsg
  cannotTouchThroughMsg=&cannotTouchThroughClosedMsg initializeThing(0) initiallyOpen=nil isOpen(0) isOpen_=nil
  makeOpen(1) openDesc tryImplicitRemoveObstructor(2)
class BasicPlatform < BasicBed : allowedPostures=[sitting,lying,standing] defaultPosture=standing down=noTravelDown
  effectiveFollowLocation=self getDropDestination(2) makeStandingUp(0) mustMoveIntoProp=&mustGetOnMsg
  obviousPostures=[sitting,lying,standing] removeFromNested(0) tryRemovingFromNested(0)
class BasicPossessiveProd < DefiniteNounProd : construct(0) npKeeper=nil resolvePossessive(3) selectWithPossessive(5)
class BasicProd : canResolveTo(5) firstTokenIndex=0 getOrigText(0) getOrigTokenList(0) isSpecialResponseMatch=nil
  lastTokenIndex=0 setOrigTokenList(1)
class BasicResolveResults < ResolveResults : allNotAllowed(0) allowActionRemapping=true allowEquivalentFiltering=true
  ambiguousNounPhrase(8) askMissingLiteral(2) askMissingObject(3) beginSingleObjSlot(0)- beginTopicSlot(0)-
  canResolveInteractively(1) emptyNounPhrase(1) endSingleObjSlot(0)- endTopicSlot(0)- filterWithDistinguisher(2)
  getImpliedObject(2) incCommandCount(0)- insufficientQuantity(3) issuingActor_=nil noMatch(2) noMatchForAll(0)
  noMatchForAllBut(0) noMatchForListBut(0) noMatchForLocation(2) noMatchForPossessive(2) noMatchForPronoun(2)
  noMatchPossessive(2) noVocabMatch(2) noteActorSpecified(0)- noteAdjEnding(0)- noteBadPrep(0) noteEmptyBut(0)-
  noteIndefinite(0)- noteLiteral(1)- noteMatches(1)- noteMiscWordList(1)- noteNounSlots(1)- notePlural(0)-
  notePronoun(0)- noteWeakPhrasing(1)- nothingInLocation(1) reflexiveNotAllowed(2) setActors(2) singleObjectRequired(1)
  targetActor_=nil uniqueObjectRequired(2) unknownNounPhrase(2) wrongReflexive(2) zeroQuantity(1)
class Bed < BasicBed Surface
class BeforeCommandReport < FullCommandReport : seqNum=1
class BinarySettingsItem < SettingsItem : isOn=nil settingFromText(1) settingToText(0)
class BoardAction < TAction : actionDobjProp=&actionDobjBoard baseActionClass=BoardAction checkDobjProp=&checkDobjBoard
  preCondDobjProp=&preCondDobjBoard remapDobjProp=&remapDobjBoard verDobjProp=&verifyDobjBoard
class Booth < BasicPlatform Container : removeFromNested(0) tryMovingIntoNested(0) tryRemovingFromNested(0)
  Dobj.Enter/acpmv Iobj.PushTravelEnter/v
class BoredByeTopic < MiscTopic : includeInList=[&miscTopics] matchList=[boredByeTopicObj] matchScore=300
class BoredomAgendaItem < AgendaItem : agendaOrder=50 construct(1) invokeItem(0) isReady(0)
class BothPluralProd < ExactQuantifiedPluralProd : getQuantity(0)
class BreakAction < TAction : actionDobjProp=&actionDobjBreak baseActionClass=BreakAction checkDobjProp=&checkDobjBreak
  preCondDobjProp=&preCondDobjBreak remapDobjProp=&remapDobjBreak verDobjProp=&verifyDobjBreak
class BulkLimiter < Thing : adjustThrowDestination(2) becomingTooFullMsg=&containerBecomingTooFullMsg
  becomingTooLargeMsg=&becomingTooLargeForContainerMsg bulkCapacity=10000 checkBulkChangeWithin(1) checkBulkInserted(1)
  examineInterior(0) examineInteriorWithLister(1) maxSingleBulk=10 notifyInsert(2) revealHiddenItems=true
  tooFullMsg=&containerTooFullMsg verifyPutInInterior(0)
class BurnAction < TAction : actionDobjProp=&actionDobjBurn baseActionClass=BurnAction checkDobjProp=&checkDobjBurn
  preCondDobjProp=&preCondDobjBurn remapDobjProp=&remapDobjBurn verDobjProp=&verifyDobjBurn
class BurnWithAction < TIAction : actionDobjProp=&actionDobjBurnWith actionIobjProp=&actionIobjBurnWith
  baseActionClass=BurnWithAction checkDobjProp=&checkDobjBurnWith checkIobjProp=&checkIobjBurnWith getAllIobj(2)
  preCondDobjProp=&preCondDobjBurnWith preCondIobjProp=&preCondIobjBurnWith remapDobjProp=&remapDobjBurnWith
  remapIobjProp=&remapIobjBurnWith resolveFirst=DirectObject verDobjProp=&verifyDobjBurnWith
  verIobjProp=&verifyIobjBurnWith
class ButPossessiveProd < BasicPossessiveProd : resolveNouns(2)
class ButProd < NounPhraseProd : addedFlags=0 filterFinalList(1) flagAllExcepted(2)- getMainList(2) resolveNouns(2)
class Button < Thing : Dobj.Push/aV
class ByeTopic < MiscTopic : impliesGreeting=nil includeInList=[&miscTopics]
  matchList=[byeTopicObj,leaveByeTopicObj,boredByeTopicObj,actorByeTopicObj]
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
class GameID < GameInfoModuleID : listingOrder=1 showCredit(0) showVersion(0)
class GameInfoModuleID < MetadataModuleID : IFID='' authorEmail='' copyingRules' desc='' firstPublished=''
  forgivenessLevel='' gameInfoFilename' gameUrl='' genreName='' getGameInfoToday(0) headline='' htmlDesc=''
  languageCode='' licenseType' metadataKeys presentationProfile' releaseDate seriesName='' seriesNumber=''
  writeMetadataFile(0)
class GameMainDef : allVerbsAllowAll=true allowYouMeMixing=true ambigAnnounceMode=DescribeClear
  beforeRunsBeforeCheck=true cancelCmdLineOnFailure=nil filterPluralMatches=true getSaveDesc(1) initialPlayerChar=nil
  maxScore(0) newGame(0) restoreAndRunGame(1) scoreRankTable=nil setAboutBox(0)- setGameTitle(0) showGoodbye(0)-
  showIntro(0)- useDistinguishersInAnnouncements=true verboseMode=verboseModeSettingsItem
class GetOffOfAction < TAction : actionDobjProp=&actionDobjGetOffOf baseActionClass=GetOffOfAction
  checkDobjProp=&checkDobjGetOffOf getAllDobj(2) preCondDobjProp=&preCondDobjGetOffOf remapDobjProp=&remapDobjGetOffOf
  verDobjProp=&verifyDobjGetOffOf
class GetOutAction < IAction : baseActionClass=GetOutAction execAction(0)
class GetOutOfAction < TAction : actionDobjProp=&actionDobjGetOutOf baseActionClass=GetOutOfAction
  checkDobjProp=&checkDobjGetOutOf getAllDobj(2) preCondDobjProp=&preCondDobjGetOutOf remapDobjProp=&remapDobjGetOutOf
  verDobjProp=&verifyDobjGetOutOf
class GiveShowTopic < ThingMatchTopic : includeInList=[&giveTopics,&showTopics]
class GiveToAction < TIAction : actionDobjProp=&actionDobjGiveTo actionIobjProp=&actionIobjGiveTo
  baseActionClass=GiveToAction checkDobjProp=&checkDobjGiveTo checkIobjProp=&checkIobjGiveTo getDefaultIobj(2)
  preCondDobjProp=&preCondDobjGiveTo preCondIobjProp=&preCondIobjGiveTo remapDobjProp=&remapDobjGiveTo
  remapIobjProp=&remapIobjGiveTo verDobjProp=&verifyDobjGiveTo verIobjProp=&verifyIobjGiveTo
class GiveTopic < GiveShowTopic : includeInList=[&giveTopics]
class GlobalRemapping < PreinitObject : allGlobalRemappings construct(0) execute(0) findGlobalRemapping(3)
  getRemapping(3) listNeedsSorting=nil registerGlobalRemapping(0) remappingOrder=100 unregisterGlobalRemapping(0)
class GoBackAction < IAction : baseActionClass=GoBackAction execAction(0)
class GoThroughAction < TAction : actionDobjProp=&actionDobjGoThrough baseActionClass=GoThroughAction
  checkDobjProp=&checkDobjGoThrough preCondDobjProp=&preCondDobjGoThrough remapDobjProp=&remapDobjGoThrough
  verDobjProp=&verifyDobjGoThrough
class Goal < MenuTopicItem HintMenuObject : closeWhen closeWhenAchieved=nil closeWhenDescribed=nil closeWhenKnown=nil
  closeWhenRevealed=nil closeWhenSeen=nil closeWhenTrue=nil displaySubItem(3) goalFullyDisplayed=nil
  goalState=UndiscoveredGoal isActiveInMenu location=nil menuContents=[] openWhen openWhenAchieved=nil
  openWhenDescribed=nil openWhenKnown=nil openWhenRevealed=nil openWhenSeen=nil openWhenTrue=nil title=''
  updateContents(0)
class GoodbyeAction < ConvIAction : baseActionClass=GoodbyeAction execAction(0)
class GroupSeparatorMessage < CommandReport : construct(1) showMessage(0)
class GroupSublister : construct(2) getTopLister(0) parentGroup=nil parentLister=nil propNotDefined(1+)
  showListEmpty(2)- showListItem(4) showListItemCounted(4) showListPrefixTall(3)- showListPrefixWide(3)-
  showListSuffixWide(3)-
class GuidedInTravelState < AccompanyingInTravelState : sayDeparting(1)
class GuidedTourState < AccompanyingState : accompanyTravel(2) escortActor escortDest=nil
  escortStateClass=GuidedInTravelState getAccompanyingTravelState(2) stateAfterEscort=nil
class Heavy < Immovable : cannotMoveMsg=&cannotMoveHeavyMsg cannotPutMsg=&cannotPutHeavyMsg
  cannotTakeMsg=&cannotTakeHeavyMsg
class HelloAction < ConvIAction : baseActionClass=HelloAction execAction(0)
class HelloGoodbyeTopic < MiscTopic : impliesGreeting=nil includeInList=[&miscTopics]
  matchList=[helloTopicObj,impHelloTopicObj,byeTopicObj,boredByeTopicObj,leaveByeTopicObj,actorByeTopicObj]
class HelloTopic < MiscTopic : impliesGreeting=nil includeInList=[&miscTopics]
  matchList=[helloTopicObj,impHelloTopicObj] noteInvocation(1)
class HerAdjProd < PossessivePronounAdjProd : pronounType=PronounHer
class HerProd < PronounProd : pronounType=PronounHer
class HermitActorState < ActorState : handleConversation(3) limitSuggestions=true noResponse(0)
class HersNounProd < PossessivePronounNounProd : pronounType=PronounHer
class HerselfProd < ReflexivePronounProd : pronounType=PronounHer
class Hidden < Thing : canBeSensed(3) discover(0) discovered=nil
class HiddenDoor < SecretDoor : sightPresence=isOpen
class HighNestedRoom < NestedRoom : cannotMoveActorOutOf(0) cannotMoveActorToStagingLocation(0) stagingLocations=[]
class HimProd < PronounProd : pronounType=PronounHim
class HimselfProd < ReflexivePronounProd : pronounType=PronounHim
class Hint < MenuTopicSubItem : getItemText(0) hintText='' referencedGoals=[]
class HintAction < SystemAction : baseActionClass=HintAction execSystemAction(0)
class HintLongTopicItem < MenuLongTopicItem HintMenuObject : isActiveInMenu=true
class HintMenu < MenuItem HintMenuObject : addToContents(1) allContents=[] initializeContents(0) isActiveInMenu title=''
  updateContents(0)
class HintMenuObject : compareForTopicSort(1) topicOrder=1000
class HintsOffAction < SystemAction : baseActionClass=HintsOffAction execSystemAction(0)
class HisAdjProd < PossessivePronounAdjProd : pronounType=PronounHim
class HisNounProd < PossessivePronounNounProd : pronounType=PronounHim
class HtmlStyleTag < StyleTag : closeText htmlCloseText='' htmlOpenText='' openText plainCloseText='' plainOpenText=''
class IAction < Action : doActionMain(0) resolveNouns(3)
class IllogicalAlreadyVerifyResult < IllogicalNowVerifyResult : excludePluralMatches=true
class IllogicalNowVerifyResult < VerifyResult : allowAction=nil resultRank=40
class IllogicalSelfVerifyResult < IllogicalVerifyResult : excludePluralMatches=true
class IllogicalVerifyResult < VerifyResult : allowAction=nil resultRank=30
class Immovable < NonPortable : cannotMoveMsg=&cannotMoveImmovableMsg cannotPutMsg=&cannotPutImmovableMsg
  cannotTakeMsg=&cannotTakeImmovableMsg Dobj.Drop/a Dobj.Move/a Dobj.MoveTo/c Dobj.MoveWith/c Dobj.Pull/a Dobj.Push/a
  Dobj.PushTravel/a Dobj.PutBehind/c Dobj.PutIn/c Dobj.PutOn/c Dobj.PutUnder/c Dobj.Take/c Dobj.ThrowAt/v
  Dobj.ThrowDir/v Dobj.Turn/av
class ImpByeTopic < MiscTopic : includeInList=[&miscTopics]
  matchList=[leaveByeTopicObj,boredByeTopicObj,actorByeTopicObj] matchScore=200
class ImpHelloTopic < MiscTopic : impliesGreeting=nil includeInList=[&miscTopics] matchList=[impHelloTopicObj]
  matchScore=200 noteInvocation(1)
class ImplicitActionAnnouncement < CommandAnnouncement : construct(2) justAsking=nil justTrying=nil makeSilent(0)
  noteJustTrying(0) noteQuestion(0)
class ImpliedActorNounPhraseProd < EmptyNounPhraseProd : getImpliedObject(2)
class InAction < TravelAction : baseActionClass=InAction getDirection=inDirection
class InConversationState < ActorState : activateState(2) attentionSpan=4 deactivateState(2) defaultGreetingResponse(1)
  endConversation(2) handleConversation(3) nextState=previousState previousState=nil takeTurn(0)
class InaccessibleVerifyResult < VerifyResult : allowAction=nil resultRank=10
class IndefiniteNounButProd < ButProd : addedFlags=64 filterFinalList(1) flagAllExcepted(2) getMainList(2)
  resolveMainPhrase(2)
class IndefiniteNounProd < NounPhraseProd : areAllEquiv(1) resolveMainPhrase(2) resolveNouns(2) selectFromList(3)
class IndirectLockable < Lockable : cannotLockMsg=&unknownHowToLockMsg cannotUnlockMsg=&unknownHowToUnlockMsg
  lockStatusObvious=nil Dobj.Lock/c Dobj.LockWith/acpmv Dobj.Unlock/c Dobj.UnlockWith/acpmv
class InitiateTopic < ThingMatchTopic : includeInList=[&initiateTopics] setTopicPronouns(2)-
class InputDef : allowRealTime=nil beginInputFont(0) endInputFont(0) promptFunc=nil
class Intangible < Thing : hideFromAll(1) hideFromDefault(1) isListed=nil isListedInContents=nil isListedInInventory=nil
  preCondDobjDefault=[] preCondIobjDefault=[] sightPresence=nil smellPresence=nil soundPresence=nil touchPresence=nil
  Dobj.Default/v Iobj.Default/v
class InteractiveResolver < ProxyResolver
class InternalSeparatorMessage < CommandReport : construct(1) showMessage(0)
class InventoryAction < IAction : baseActionClass=InventoryAction execAction(0) inventoryMode=InventoryWide
class InventoryLister < Lister : isListed(1) showContentsList(5) showInlineContentsList(5) showListItem(4)
  showListItemCounted(4)
class InventorySublister < InventoryLister : showListEmpty(2)- showListPrefixWide(3)- showListSuffixWide(3)-
  showSeparateContents(4)-
class InventoryTallAction < IAction : baseActionClass=InventoryTallAction execAction(0)
class InventoryWideAction < IAction : baseActionClass=InventoryWideAction execAction(0)
class IobjResolver < Resolver : filterAmbiguousNounPhrase(3) filterPluralPhrase(2) getAll(1) getAllDefaults(0)
  getDefaultObject(1) whichMessageObject=IndirectObject whichObject=IndirectObject
class ItProd < PronounProd : pronounType=PronounIt
class ItemizingCollectiveGroup < CollectiveGroup : examineUnlisted(1) mainExamine(0)
class ItsAdjProd < PossessivePronounAdjProd : pronounType=PronounIt
class ItsNounProd < PossessivePronounNounProd : pronounType=PronounIt
class ItselfProd < ReflexivePronounProd : pronounType=PronounIt
class JumpAction < IAction : baseActionClass=JumpAction execAction(0) preCond=[actorStanding]
class JumpOffAction < TAction : actionDobjProp=&actionDobjJumpOff baseActionClass=JumpOffAction
  checkDobjProp=&checkDobjJumpOff preCondDobjProp=&preCondDobjJumpOff remapDobjProp=&remapDobjJumpOff
  verDobjProp=&verifyDobjJumpOff
class JumpOffIAction < IAction : baseActionClass=JumpOffIAction execAction(0)
class JumpOverAction < TAction : actionDobjProp=&actionDobjJumpOver baseActionClass=JumpOverAction
  checkDobjProp=&checkDobjJumpOver preCondDobjProp=&preCondDobjJumpOver remapDobjProp=&remapDobjJumpOver
  verDobjProp=&verifyDobjJumpOver
class Key < Thing : isHeldBy(1) keyNotPlausibleMsg=&keyDoesNotFitLockMsg tryHolding(0) Dobj.Detach/mv Iobj.LockWith/v
  Iobj.UnlockWith/v
class KeyedContainer < LockableWithKey OpenableContainer
class Keyring < BagOfHolding Thing : affinityFor(1) afterAction(0) announceDefaultObject(3) appendHeldContents(1)
  beforeAction(0) descContentsLister=keyringExamineContentsLister findWorkingKey(1) getLooseKeys(1)
  inlineContentsLister=keyringInlineContentsLister isMyKey(1) moveAfterTake=nil
  remapIobjAttachTo=[PutOnAction,DirectObject,self] remapIobjDetachFrom=[TakeFromAction,DirectObject,self]
  tryPuttingObjInBag(1) Dobj.Take/a Iobj.LockWith/av Iobj.PutOn/av Iobj.UnlockWith/av
class KissAction < TAction : actionDobjProp=&actionDobjKiss baseActionClass=KissAction checkDobjProp=&checkDobjKiss
  preCondDobjProp=&preCondDobjKiss remapDobjProp=&remapDobjKiss verDobjProp=&verifyDobjKiss
class LabeledDial < Dial : canonicalizeSetting(1) isValidSetting(1) validSettings=[]
class LayeredNounPhraseProd < NounPhraseProd : resolveNouns(2)
class LeaveByeTopic < MiscTopic : includeInList=[&miscTopics] matchList=[leaveByeTopicObj] matchScore=300
class Lever < Thing : isPulled=nil makePulled(1) Dobj.Move/acV Dobj.Pull/av Dobj.Push/av
class LieAction < IAction : baseActionClass=LieAction execAction(0)
class LieOnAction < TAction : actionDobjProp=&actionDobjLieOn baseActionClass=LieOnAction checkDobjProp=&checkDobjLieOn
  preCondDobjProp=&preCondDobjLieOn remapDobjProp=&remapDobjLieOn verDobjProp=&verifyDobjLieOn
class LightAction < TAction : actionDobjProp=&actionDobjLight baseActionClass=LightAction checkDobjProp=&checkDobjLight
  preCondDobjProp=&preCondDobjLight remapDobjProp=&remapDobjLight verDobjProp=&verifyDobjLight
class LightSource < Thing : allStates=[lightSourceStateOn,lightSourceStateOff] brightness(0) brightnessOff=0
  brightnessOn=3 distinguishers=[basicDistinguisher,litUnlitDistinguisher,ownershipDistinguisher,locationDistinguisher]
  getState isLit=true makeLit(1)
class Linkable : initializeThing(0) masterObject(0)
class ListButProd < ButProd : addedFlags=64 flagAllExcepted(2) getMainList(2)
class ListGroup : createGroupSublister(1) groupCardinality(2) groupDisplaysSublist=true groupNounPhraseCount(2)
  minGroupSize=2 showGroupItem(5) showGroupItemCounted(5) showGroupList(6)-
class ListGroupCustom < ListGroup : groupDisplaysSublist=nil showGroupList(6) showGroupMsg(1)-
class ListGroupEquivalent < ListGroup : groupDisplaysSublist=nil groupNounPhraseCount(2) showGroupList(6)
class ListGroupParen < ListGroupSorted : groupDisplaysSublist=nil showGroupCountName(1) showGroupList(6)
class ListGroupPrefixSuffix < ListGroupSorted : groupPrefix="" groupSuffix="" showGroupList(6) showGroupPrefix(2)
  showGroupSuffix(2)
class ListGroupSorted < ListGroup : showGroupList(6) sortListGroup(1)
class ListenImplicitAction < SenseImplicitAction : baseActionClass=ListenImplicitAction defaultMsgProp=&nothingToHearMsg
  descProp=&soundDesc mySense=sound resultLister=listenActionLister
class ListenToAction < TAction : actionDobjProp=&actionDobjListenTo baseActionClass=ListenToAction
  checkDobjProp=&checkDobjListenTo preCondDobjProp=&preCondDobjListenTo remapDobjProp=&remapDobjListenTo
  verDobjProp=&verifyDobjListenTo
class Lister : contentsListed(1) contentsListedSeparately(1) getArrangedListCardinality(3)
  getArrangedListNounPhraseCount(3) getContents(1) getFilteredList(2) getListGrouping(5) getListedContents(2)
  getTopLister(0) isListed(1) listCardinality(1) listSepEnd(0) listSepMiddle(0) listSepTwo(0) listWith(1)
  longListSepEnd(0) longListSepMiddle(0) longListSepTwo(0) nextCustomFlag=256 showArrangedList(11) showContentsList(5)
  showInlineContentsList(5) showList(7) showListAll(3) showListContentsPrefixTall(3) showListEmpty(2)- showListIndent(2)
  showListItem(4) showListItemCounted(4) showListPrefixTall(3)- showListPrefixWide(3+)- showListSeparator(3)
  showListSimple(6) showListSuffixWide(3)- showSeparateContents(4) showTallListNewline(1)
class LiteralAction < LiteralActionBase IAction : predicateNounPhrases=[&literalMatch] resolveNouns(3)
class LiteralActionBase : getLiteral(0) getMessageParam(1) setObjectMatches(1) setResolvedObjects(1) text_=nil
class LiteralProd < BasicProd
class LiteralTAction < LiteralActionBase TAction : getCurrentObjects(0) getMatchForRole(1) getObjectForRole(1)
  getOtherObjectRole(1) getRoleFromIndex(1) initForMissingDobj(1) initForMissingLiteral(1)
  predicateNounPhrases=[&dobjMatch,&literalMatch] resolveNouns(3) retryWithMissingLiteral(1) setCurrentObjects(1)
  setObjectMatches(2) setResolvedObjects(2) whichMessageLiteral=nil whichMessageObject whichObject=DirectObject
class LocateInParent : location=lexicalParent
class LockAction < TAction : actionDobjProp=&actionDobjLock baseActionClass=LockAction checkDobjProp=&checkDobjLock
  preCondDobjProp=&preCondDobjLock remapDobjProp=&remapDobjLock verDobjProp=&verifyDobjLock
class LockWithAction < TIAction : actionDobjProp=&actionDobjLockWith actionIobjProp=&actionIobjLockWith
  baseActionClass=LockWithAction checkDobjProp=&checkDobjLockWith checkIobjProp=&checkIobjLockWith getAllIobj(2)
  preCondDobjProp=&preCondDobjLockWith preCondIobjProp=&preCondIobjLockWith remapDobjProp=&remapDobjLockWith
  remapIobjProp=&remapIobjLockWith resolveFirst=DirectObject verDobjProp=&verifyDobjLockWith
  verIobjProp=&verifyIobjLockWith
class Lockable < Linkable : autoUnlockOnOpen=lockStatusObvious examineStatus(0) initializeThing(0) initiallyLocked=true
  isLocked(0) isLocked_=nil lockStatusObvious=true lockStatusReportable lockedDesc makeLocked(1) preCondDobjLock
  preCondDobjLockWith preCondDobjUnlock preCondDobjUnlockWith Dobj.Lock/av Dobj.LockWith/v Dobj.Open/cp Dobj.Unlock/av
  Dobj.UnlockWith/v
class LockableContainer < Lockable OpenableContainer
class LockableWithKey < Lockable : autoUnlockOnOpen(0) getKnownKeyList(0) getKnownKeyOwner(0) isKeyKnown(1)
  keyFitsLock(1) keyIsPlausible(1) keyList=[] knownKeyList=[] lockOrUnlockAction(1) lockStatusObvious=nil
  rememberKnownKeys=true Dobj.Lock/apv Dobj.LockWith/av Dobj.Unlock/av Dobj.UnlockWith/av
class LogConsole < OutputStream : captureToFile(4) closeConsole(0) construct(3) handle_=nil writeFromStream(1)
class LogicalVerifyResult < VerifyResult : compareTo(1) construct(3) identicalTo(1) isWorseThan(1) keyVal=''
  likelihood=100 listOrder=100 resultRank=100 shouldInsertBefore(1)
class LookAction < IAction : baseActionClass=LookAction execAction(0)
class LookBehindAction < TAction : actionDobjProp=&actionDobjLookBehind baseActionClass=LookBehindAction
  checkDobjProp=&checkDobjLookBehind preCondDobjProp=&preCondDobjLookBehind remapDobjProp=&remapDobjLookBehind
  verDobjProp=&verifyDobjLookBehind
class LookInAction < TAction : actionDobjProp=&actionDobjLookIn baseActionClass=LookInAction
  checkDobjProp=&checkDobjLookIn preCondDobjProp=&preCondDobjLookIn remapDobjProp=&remapDobjLookIn
  verDobjProp=&verifyDobjLookIn
class LookThroughAction < TAction : actionDobjProp=&actionDobjLookThrough baseActionClass=LookThroughAction
  checkDobjProp=&checkDobjLookThrough preCondDobjProp=&preCondDobjLookThrough remapDobjProp=&remapDobjLookThrough
  verDobjProp=&verifyDobjLookThrough
class LookUnderAction < TAction : actionDobjProp=&actionDobjLookUnder baseActionClass=LookUnderAction
  checkDobjProp=&checkDobjLookUnder preCondDobjProp=&preCondDobjLookUnder remapDobjProp=&remapDobjLookUnder
  verDobjProp=&verifyDobjLookUnder
class MainCommandReport < FullCommandReport : seqNum=2
class MarkerReport < CommandReport : showMessage(0)-
class Matchbook < Collective Openable Dispenser : appendHeldContents(1) canReturnItem=nil isCollectiveFor(1)
  myItemClass=Matchstick
class Matchstick < FireSource LightSource : allStates=[matchStateLit,matchStateUnlit] brightnessOn=2 burnLength=2
  desc(0) getState isEquivalent=true isLit=nil matchBurnedOut(0) preCondDobjBurn=[objHeld] Dobj.Burn/av
  Dobj.Extinguish/av Iobj.BurnWith/v
class Material : hearThru=opaque seeThru=opaque senseThru(1) smellThru=opaque touchThru=opaque
class MeProd < PronounProd : pronounType=PronounMe
class MenuItem < MenuObject : bgcolor curKeyList=nil display(0) fgcolor fullScreenMode getChildIndex(1) getNextMenu(1)
  getPrevMenu(1) heading=title indent keyList prevMenuLink refreshTopMenuBanner(1) removeStatusLine(0)
  removeTopMenuBanner(0) showMenuHtml(1) showMenuText(1) showTopMenuBanner(1) title='' topbarbg topbarfg
  updateContents(0)-
class MenuLongTopicItem < MenuItem : heading=title isChapterMenu=nil menuContents='' menuLongTopicEnd showMenuCommon(1)
  showMenuHtml(1) showMenuText(1) title=''
class MenuObject : addToContents(1) compareForMenuSort(1) contents=[] initializeContents(0) initializeLocation(0)
  menuOrder=sourceTextOrder
class MenuTopicItem < MenuItem : chunkSize=6 displaySubItem(3) heading=title lastDisplayed=1 menuContents=[]
  menuTopicListEnd nextMenuTopicLink redrawWinHtml(1) showMenuHtml(1) showMenuText(1) title=''
class MenuTopicSubItem : getItemText(0)
class MessageBuilder < OutputFilter PreinitObject : execute(0) filterText(2) genLiteral(1) generateMessage(1)
  getTargetProp(3) langRewriteParam(1) lastParamObj_=nil lastTargetObj_=nil nameTable_=nil paramList_=[] paramTable_=nil
  patAllCaps patIdObj patIdObjSlashId patIdSlash patUpper processResult(1) quoteMessage(1)
class MessageResult : construct(1+) messageProp_=nil messageText_=nil resolveMessageText(3) setMessage(1+)
  showMessage(0)
class MetadataModuleID < ModuleID PreinitObject : execute(0) writeMetadataFile(0)-
class MineNounProd < PossessivePronounNounProd : pronounType=PronounMe
class MiscTopic < TopicEntry : isMatchPossible(2) matchTopic(2)
class MissingObjectRanking < CommandRanking : nounSlotCount=0
class ModuleID : byline='' getModuleList(0) htmlByline='' listingOrder=100 name='' showAbout(0)- showCredit(0)-
  showVersion(0) version=''
class MonitorFilter < OutputFilter : filterText(2) outputFlag=nil
class MoveAction < TAction : actionDobjProp=&actionDobjMove baseActionClass=MoveAction checkDobjProp=&checkDobjMove
  preCondDobjProp=&preCondDobjMove remapDobjProp=&remapDobjMove verDobjProp=&verifyDobjMove
class MoveToAction < TIAction : actionDobjProp=&actionDobjMoveTo actionIobjProp=&actionIobjMoveTo
  baseActionClass=MoveToAction checkDobjProp=&checkDobjMoveTo checkIobjProp=&checkIobjMoveTo
  preCondDobjProp=&preCondDobjMoveTo preCondIobjProp=&preCondIobjMoveTo remapDobjProp=&remapDobjMoveTo
  remapIobjProp=&remapIobjMoveTo verDobjProp=&verifyDobjMoveTo verIobjProp=&verifyIobjMoveTo
class MoveWithAction < TIAction : actionDobjProp=&actionDobjMoveWith actionIobjProp=&actionIobjMoveWith
  baseActionClass=MoveWithAction checkDobjProp=&checkDobjMoveWith checkIobjProp=&checkIobjMoveWith getAllIobj(2)
  preCondDobjProp=&preCondDobjMoveWith preCondIobjProp=&preCondIobjMoveWith remapDobjProp=&remapDobjMoveWith
  remapIobjProp=&remapIobjMoveWith verDobjProp=&verifyDobjMoveWith verIobjProp=&verifyIobjMoveWith
class MultiFaceted < MultiInstance : getFacets(0) instanceMixIn=MultiFacetedFacet
class MultiFacetedFacet < MultiInstanceInstance : getFacets(0)
class MultiInstance < BaseMultiLoc : addInstance(1) addToContents(1) getInstanceIn(1) initializeLocation(0) instanceList
  instanceMixIn=MultiInstanceInstance instanceObject=nil moveInto(1) moveIntoAdd(1) moveOutOf(1) removeFromContents(1)
class MultiInstanceInstance : baseMoveInto(1) construct(1) isEquivalent=true miParent=nil
class MultiLoc < BaseMultiLoc : addDirectConnections(1) baseMoveInto(1) baseMoveIntoAdd(1) baseMoveOutOf(1)
  cloneForMultiInstanceContents(1) cloneMultiInstanceContents(1)- forEachConnectedContainer(1+)- forEachContainer(1+)
  getConnectedContainers=[] getDropDestination(2) initializeLocation(0) moveIntoAdd(1) moveOutOf(1)
  reInitializeLocation(0) restoreLocation(1) saveLocation(0) sensePathToLoc(4) shineOnLoc(3)
class MultiObjectAnnouncement < CommandAnnouncement : construct(4) messageProp_=&announceMultiActionObject
class MyAdjProd < PossessivePronounAdjProd : canBeAnaphor=nil pronounType=PronounMe
class NearbyAttachable < Attachable : getNearbyAttachmentLocs(1) moveWhileAttached(2) nestedDetachFrom(1)
  preCondDobjAttachTo preCondIobjAttachTo
class NestedRoom < BasicLocation : bulkCapacity=10000 cannotMoveActorOutOf(0) cannotMoveActorToStagingLocation(0)
  checkActorInStagingLocation(1) checkActorOutOfNested(1) checkActorReadyToEnterNestedRoom(1) checkMovingActorInto(1)
  chooseStagingLocation(0) defaultStagingLocation(0) disembarkRoom(0) exitDestination getExtraScopeItems(1) isOwnedBy(1)
  isStagingLocationKnown(1) makeStandingUp(0) mustMoveIntoProp=nil out=nestedRoomOut removeFromNested(0)- roomDesc(0)
  roomName=name roomTravelPreCond(0) stagingLocations=[location] tryMovingIntoNested(0) tryRemovingFromNested(0)
  Dobj.GetOutOf/acpv Dobj.Take/v Iobj.PushTravelGetOutOf/v
class NestedRoomFloor < Fixture : remapDobjLieOn=[LieOnAction,location] remapDobjSitOn=[SitOnAction,location]
  remapDobjStandOn=[StandOnAction,location] remapIobjPutOn=[PutOnAction,DirectObject,location]
  remapIobjThrowAt=[ThrowAtAction,DirectObject,location]
class NoAction < ConvIAction : baseActionClass=NoAction execAction(0)
class NoTopic < YesNoTopic : matchList=[noTopicObj]
class NoTravelMessage < TravelMessage : isConnectorApparent(2) isConnectorPassable(2) npcTravelDesc=travelDesc
  preCondDobjTravelVia=[] Dobj.TravelVia/a
class Noise < SensoryEmanation : cannotSeeSource(1) isSoundListedInRoom preCondDobjExamine=[objAudible] soundHereDesc(0)
  soundPresence=isEmanating Dobj.ListenTo/acpmv
class NominalPlatform < Fixture Platform : effectiveFollowLocation hideFromAll(1) hideFromDefault(1) Dobj.LieOn/v
  Dobj.SitOn/v Dobj.StandOn/v
class NonObviousVerifyResult < VerifyResult : allowImplicit=nil resultRank
class NonPortable < Thing : bulk=0 contentsInFixedIn(1) contentsListed=contentsListedInExamine isHeldBy(1) isListed=nil
  isListedInContents=nil isListedInInventory=nil meetsObjHeld(1) preCondDobjShowTo=[objVisible] weight=0 Dobj.Examine/V
class NorthAction < TravelAction : baseActionClass=NorthAction getDirection=northDirection
class NortheastAction < TravelAction : baseActionClass=NortheastAction getDirection=northeastDirection
class NorthwestAction < TravelAction : baseActionClass=NorthwestAction getDirection=northwestDirection
class NoteDarknessAction < IAction : actionTime=0 baseActionClass=NoteDarknessAction execAction(0) includeInUndo=nil
  isRepeatable=nil
class NotifyAction < SystemAction : baseActionClass=NotifyAction execSystemAction(0)
class NotifyOffAction < SystemAction : baseActionClass=NotifyOffAction execSystemAction(0)
class NotifyOnAction < SystemAction : baseActionClass=NotifyOnAction execSystemAction(0)
class NounListProd < BasicProd
class NounPhraseProd < BasicProd : filterForCollectives=nil filterTruncations(2) getVerifyKeepers(1)
class NounPhraseWithVocab < NounPhraseProd : combineWordMatchItems(2) combineWordMatches(2) dictMatchIsExact(1)
  dictMatchIsStronger(2) filterDictMatches(1) getAdjustedTokens(0) getVocabMatchList(3) getWordMatches(5)
  inScopeMatches(4) intersectWordMatches(6) resolveNouns(2) resolveNounsMatchName(3)
class NumberedDial < Dial : canonicalizeSetting(1) isValidSetting(1) maxSetting=10 minSetting=1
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
class SameLocationCondition < PreCondition : checkPreCondition(2) construct(1) sourceObj=nil
class SaveAction < FileOpAction : baseActionClass=SaveAction fileDisposition=2 filePromptMsg fileTypeID=15
  includeInUndo=nil isRepeatable=nil performFileOp(2+) showCancelMsg(0)
class SaveDefaultsAction < SystemAction : baseActionClass=SaveDefaultsAction execSystemAction(0) includeInUndo=nil
class SaveStringAction < SaveAction : baseActionClass=SaveStringAction execSystemAction(0)
class Schedulable : allSchedulables=nil calcScheduleOrder(0) construct(0) executeTurn(0) gameClockTime=0
  getNextRunTime(0) incNextRunTime(1) nextRunTime=nil scheduleOrder=100
class ScoreAction < SystemAction : baseActionClass=ScoreAction execSystemAction(0) includeInUndo=nil
  mentionedFullScore=nil
class ScrewAction < TAction : actionDobjProp=&actionDobjScrew baseActionClass=ScrewAction checkDobjProp=&checkDobjScrew
  preCondDobjProp=&preCondDobjScrew remapDobjProp=&remapDobjScrew verDobjProp=&verifyDobjScrew
class ScrewWithAction < TIAction : actionDobjProp=&actionDobjScrewWith actionIobjProp=&actionIobjScrewWith
  baseActionClass=ScrewWithAction checkDobjProp=&checkDobjScrewWith checkIobjProp=&checkIobjScrewWith getAllIobj(2)
  preCondDobjProp=&preCondDobjScrewWith preCondIobjProp=&preCondIobjScrewWith remapDobjProp=&remapDobjScrewWith
  remapIobjProp=&remapIobjScrewWith verDobjProp=&verifyDobjScrewWith verIobjProp=&verifyIobjScrewWith
class Script : curScriptState=0 doScript(0)- getScriptState(0)
class ScriptAction < FileOpAction : baseActionClass=ScriptAction fileDisposition=2 filePromptMsg fileTypeID=2
  performFileOp(2) setUpScripting(1) showCancelMsg(0)
class ScriptOffAction < SystemAction : baseActionClass=ScriptOffAction execSystemAction(0) includeInUndo=nil
  turnOffScripting(1)
class ScriptStringAction < ScriptAction : baseActionClass=ScriptStringAction execSystemAction(0)
class SearchAction < TAction : actionDobjProp=&actionDobjSearch baseActionClass=SearchAction
  checkDobjProp=&checkDobjSearch preCondDobjProp=&preCondDobjSearch remapDobjProp=&remapDobjSearch
  verDobjProp=&verifyDobjSearch
class SecretDoor < BasicDoor : initiallyOpen=nil isConnectorApparent(2)
class SecretFixture < Fixture : hideFromAll(1)
class Sense : ambienceProp=nil canObjBeSensed(3) presenceProp=nil sizeProp=nil thruProp=nil
class SenseConnector < MultiLoc : addDirectConnections(1) checkMoveThrough(2) checkMoveViaPath(3) checkThrowThrough(2)
  checkThrowViaPath(3) checkTouchThrough(2) checkTouchViaPath(3) connectorMaterial=adventium
  forEachConnectedContainer(1+) getConnectedContainers=locationList sensePathFromWithout(5) shineFromWithout(4)
  transSensingThru(1)
class SenseDaemon < Daemon : construct(5)
class SenseFuse < Fuse : construct(5)
class SenseImplicitAction < IAction : baseActionClass=SenseImplicitAction defaultMsgProp=nil descProp=nil execAction(0)
  mySense=nil resultLister=nil
class SenseInfo : ambient=nil compareTransTo(1) construct(4) obj=nil obstructor=nil selectMoreTrans(2) trans=nil
class SenseLister < ParagraphLister : isListed(1) showListItemCounted(4)
class SensoryEmanation < Intangible : calcNextDisplayTime(0) canSeeSource(1) cannotSeeSource(1)- continueEmanation(0)
  descWithSource="" descWithoutSource="" displayCount=nil displaySchedule=[nil] emanationHereDesc(0) endEmanation(0)
  getSource(0) hereWithSource="" hereWithoutSource="" isAmbient=nil isEmanating=true nextDisplayTime=nil noLongerHere=""
  noiseList=nil noteDisplay(0) noteIndirectDisplay(0) noteSenseChanges(0) noteSenseChangesFor(3) odorList=nil
  scheduleIndex=nil sourceDesc="" startEmanation(0) Dobj.Examine/av
class SensoryEvent : notifyProp=nil sense=nil triggerEvent(1)
class SetAction < TAction : actionDobjProp=&actionDobjSet baseActionClass=SetAction checkDobjProp=&checkDobjSet
  preCondDobjProp=&preCondDobjSet remapDobjProp=&remapDobjSet verDobjProp=&verifyDobjSet
class SetToAction < LiteralTAction : actionDobjProp=&actionDobjSetTo baseActionClass=SetToAction
  checkDobjProp=&checkDobjSetTo preCondDobjProp=&preCondDobjSetTo remapDobjProp=&remapDobjSetTo
  verDobjProp=&verifyDobjSetTo whichMessageLiteral=IndirectObject
class Settable < Thing : canonicalizeSetting(1) curSetting' isValidSetting(1) makeSetting(1)
  okaySetToMsgProp=&okaySetToMsg preCondDobjSetTo=[touchObj] setToInvalidMsgProp=&setToInvalidMsg Dobj.Set/av
  Dobj.SetTo/acv
class SettingsFileComment : construct(1) str_=nil writeToFile(1)
class SettingsFileData : addComment(1) addItem(2) construct(0) delItem(1) forEach(1) getItem(1) lst_=nil setItem(2)
  tab_=nil
class SettingsFileItem : construct(2) id_=nil val_=nil writeToFile(1)
class SettingsItem : factoryDefault=nil includeInListing=true restoreItem(1) saveItem(1) settingDesc=""
  settingFromText(1)- settingID='' settingToText(0)-
class SettingsNotSupportedException < Exception
class Shipboard : isShipboard=true
class ShipboardDirection < Direction : defaultConnector(1)
class ShipboardRoom < Shipboard Room
class ShowToAction < TIAction : actionDobjProp=&actionDobjShowTo actionIobjProp=&actionIobjShowTo
  baseActionClass=ShowToAction checkDobjProp=&checkDobjShowTo checkIobjProp=&checkIobjShowTo getDefaultIobj(2)
  preCondDobjProp=&preCondDobjShowTo preCondIobjProp=&preCondIobjShowTo remapDobjProp=&remapDobjShowTo
  remapIobjProp=&remapIobjShowTo verDobjProp=&verifyDobjShowTo verIobjProp=&verifyIobjShowTo
class ShowTopic < GiveShowTopic : includeInList=[&showTopics]
class ShuffledEventList < RandomFiringScript EventList : doScript(0) firstEvents=[] getNextRandom(0) shuffleFirst=true
  shuffledList_=nil suppressRepeats=true
class ShuffledIntegerList < ShuffledList : construct(2) getNextValue(0) rangeMax=10 rangeMin=1 valueList=nil
class ShuffledList : construct(1) getNextValue(0) reshuffle(0) suppressRepeats=nil valueList=[] valuesAvail=0
  valuesVec=nil
class SightEvent < SensoryEvent : notifyProp=&notifySightEvent sense=sight
class SightObserver : notifySightEvent(3)-
class SightTouchInfo : construct(2) obj_=nil selectBetter(2) touchInfo=nil visInfo=nil
class SimpleAchievement < Achievement : construct(1) desc(0) desc_=''
class SimpleLister < Lister : isListed(1) makeSimpleList(1) showSimpleList(1)
class SimpleNoise < Noise : descWithSource(0) descWithoutSource(0) hereWithSource(0) hereWithoutSource(0) isAmbient=true
  sourceDesc(0)
class SimpleOdor < Odor : descWithSource(0) descWithoutSource(0) hereWithSource(0) hereWithoutSource(0) isAmbient=true
  sourceDesc(0)
class SingleContainer < Container : Iobj.PutIn/p
class SingleNounProd < NounPhraseProd : resolveNouns(2)
class SingleNounWithListProd < NounPhraseProd : resolveNouns(2)
class SitAction < IAction : baseActionClass=SitAction execAction(0)
class SitOnAction < TAction : actionDobjProp=&actionDobjSitOn baseActionClass=SitOnAction checkDobjProp=&checkDobjSitOn
  preCondDobjProp=&preCondDobjSitOn remapDobjProp=&remapDobjSitOn verDobjProp=&verifyDobjSitOn
class SleepAction < IAction : baseActionClass=SleepAction execAction(0)
class SmellAction < TAction : actionDobjProp=&actionDobjSmell baseActionClass=SmellAction checkDobjProp=&checkDobjSmell
  preCondDobjProp=&preCondDobjSmell remapDobjProp=&remapDobjSmell verDobjProp=&verifyDobjSmell
class SmellEvent < SensoryEvent : notifyProp=&notifySmellEvent sense=smell
class SmellImplicitAction < SenseImplicitAction : baseActionClass=SmellImplicitAction defaultMsgProp=&nothingToSmellMsg
  descProp=&smellDesc mySense=smell resultLister=smellActionLister
class SmellObserver : notifySmellEvent(3)-
class SoundEvent < SensoryEvent : notifyProp=&notifySoundEvent sense=sound
class SoundObserver : notifySoundEvent(3)-
class SouthAction < TravelAction : baseActionClass=SouthAction getDirection=southDirection
class SoutheastAction < TravelAction : baseActionClass=SoutheastAction getDirection=southeastDirection
class SouthwestAction < TravelAction : baseActionClass=SouthwestAction getDirection=southwestDirection
class SpaceOverlay < BulkLimiter : abandonContents(0) abandonContentsLister=nil abandonLocation alwaysListOnMove=nil
  beforeMovePushable(3) getWeight(0) listContentsForMove(0) mainMoveInto(1) neverListOnMove=nil
class SpaceOverlayAbandonFinisher : afterAction(0) construct(2) marker1=nil marker2=nil origLocation=nil
class SpecialDescContentsLister < ParagraphLister : construct(1) cont_=nil isListed(1) listWith(1) showListItem(4)
class SpecialTopic < TopicEntry SuggestedTopicTree : fullName=name getConvNode(0) includeInList=[&specialTopics]
  initializeSpecialTopic(0) isMatchPossible(2) keywordList=[] matchPat=nil matchPreParse(2) matchTopic(2) name=''
  noteSuggestion(0) timesToSuggest=nil
class SpecialTopicAction < LiteralAction : baseActionClass=SpecialTopicAction decodeOrig(1) encodeOrig(1) execAction(0)
  getEnteredText(0) repeatAction(4)
class SpringLever < Lever : Dobj.Pull/a
class Stairway < Passage : remapDobjClimb=[TravelViaAction,self]
class StairwayDown < Stairway : describeArrival(3) describeDeparture(3) Dobj.ClimbDown/acpmv Dobj.ClimbUp/v
class StairwayUp < Stairway : describeArrival(3) describeDeparture(3) Dobj.ClimbDown/v Dobj.ClimbUp/acpmv
class StandAction < IAction : baseActionClass=StandAction execAction(0)
class StandOnAction < TAction : actionDobjProp=&actionDobjStandOn baseActionClass=StandOnAction
  checkDobjProp=&checkDobjStandOn preCondDobjProp=&preCondDobjStandOn remapDobjProp=&remapDobjStandOn
  verDobjProp=&verifyDobjStandOn
class StarboardAction < TravelAction : baseActionClass=StarboardAction getDirection=starboardDirection
class StillAmbiguousException < DisambigException : construct(2) matchList_=[] origText_=''
class StillToResolveItem : construct(3) fullMatchList=[] matchList=[] origText=''
class StopEventList < EventList : advanceState(0)
class StretchyContainer < Container : checkBulkChangeWithin(1) checkBulkInserted(1) getBulk(0) getBulkForContents(0)
  minBulk=0
class StringCaptureFilter < CaptureFilter : addText(1) filterText(2) txt_=''
class StringPreParser < PreinitObject : construct(0) doParsing(2) execute(0) regList regListSorted=nil
  registerPreParser(1) runAll(2) runOrder=100
class StringSettingsItem < SettingsItem : leadTrailSpPat needQuotePat quoteValue(1) settingFromText(1) settingToText(0)
  trimSpPat val=''
class StyleTag : closeText='' openText='' tagName=''
class SuggestedAskForTopic < SuggestedTopic : suggestionGroup=[suggestionAskForGroup]
class SuggestedAskTopic < SuggestedTopic : suggestionGroup=[suggestionAskGroup]
class SuggestedGiveTopic < SuggestedTopic : suggestionGroup=[suggestionGiveGroup]
class SuggestedNoTopic < SuggestedTopic : suggestionGroup=[suggestionYesNoGroup]
class SuggestedShowTopic < SuggestedTopic : suggestionGroup=[suggestionShowGroup]
class SuggestedTellTopic < SuggestedTopic : suggestionGroup=[suggestionTellGroup]
class SuggestedTopic : associatedTopic=nil associatedTopicCanMatch(2) associatedTopicIsActive(0)
  associatedTopicTalkCount(0) curiositySatisfied findEnclosingSuggestedTopic(0) findOuterSuggestedTopic(0)
  fromEnclosingSuggestedTopic(2) fullName initializeSuggestedTopic(0) isSuggestionActive(2) location=nil name
  noteSuggestion(0)- suggestTo suggestionGroup=[] timesToSuggest=1
class SuggestedTopicTree < SuggestedTopic : associatedTopicIsActive(0) associatedTopicTalkCount(0)
class SuggestedYesTopic < SuggestedTopic : suggestionGroup=[suggestionYesNoGroup]
class Surface < BulkLimiter : alreadyPutInMsg=&alreadyPutOnMsg cannotPutInSelfMsg=&cannotPutOnSelfMsg
  circularlyInMessage=&circularlyOnMsg contentsLister=surfaceContentsLister descContentsLister=surfaceDescContentsLister
  inlineContentsLister=surfaceInlineContentsLister lookInDesc=nil lookInLister=surfaceLookInLister
  putDestMessage=&putDestSurface takeFromNotInMessage=&takeFromNotOnMsg tooFullMsg=&surfaceTooFullMsg
  tryMovingObjInto(1) Dobj.LookIn/aV Iobj.PutOn/av
class Switch < OnOffControl : Dobj.Flip/acpmv Dobj.Switch/aV
class SwitchAction < TAction : actionDobjProp=&actionDobjSwitch baseActionClass=SwitchAction
  checkDobjProp=&checkDobjSwitch preCondDobjProp=&preCondDobjSwitch remapDobjProp=&remapDobjSwitch
  verDobjProp=&verifyDobjSwitch
class SwitchableCaptureFilter < CaptureFilter : filterText(2) isBlocking=true
class SyncEventList < EventList : advanceState(0) getScriptState(0) masterObject=nil scriptDone(0)
class SystemAction < IAction : actionTime=0 execAction(0) execSystemAction(0)- getInputFile(4)
class TAction < Action Resolver : actionAllowsAll actionDobjProp=nil actor_=nil askDobjResponseProd=nounList
  canDobjResolveTo(1) checkAction(0) checkDobjProp=nil checkRemapping(0) construct(0) createDobjResolver(2)
  createForMissingDobj(2) createForRetry(1) doActionMain(0) dobjCur_=nil dobjInfoCur_=nil dobjList_=[] dobjMatch=nil
  dobjResolver_=nil execAction(0) filterAmbiguousDobj(3) filterPluralDobj(2) getAllDobj(2) getCurrentObjects(0)
  getDefaultDobj(2) getDobj(0) getDobjCount(0) getDobjFlags(0) getDobjInfo(0) getDobjResolver(3) getDobjTokens(0)
  getDobjWords(0) getMatchForRole(1) getMessageParam(1) getObjResponseProd(1) getObjectForRole(1) getPreCondDescList(0)
  getPreCondPropForRole(1) getRemapPropForRole(1) getResolveInfo(2) getResolvedDobjList(0) getResolvedObjList(1)
  getRoleFromIndex(1) getVerifyPropForRole(1) initForMissingDobj(1)- initResolver(2) initTentative(3)- issuer_=nil
  preCondDobjProp=nil predicateNounPhrases=[&dobjMatch] remapDobjProp=nil resetAction(0) resolveNouns(3)
  resolvedObjectsInScope(0) retryWithAmbiguousDobj(4) retryWithMissingDobj(2) setCurrentObjects(1) setObjectMatches(1)
  setResolvedDobj(1) setResolvedObjects(1) testRetryDefaultDobj(1) verDobjProp=nil verifyAction(0)
  whichMessageObject=DirectObject
class TActionTopicResolver < TopicResolver : resolveTopic(3)
class TIAction < TAction : actionIobjProp=nil askIobjResponseProd=singleNoun canIobjResolveTo(1) checkAction(0)
  checkIobjProp=nil checkRemapping(0) copyTentativeObjs(0) createForMissingIobj(2) createIobjResolver(2) doActionMain(0)
  execAction(0) execFirst=resolveFirst filterAmbiguousIobj(3) filterPluralIobj(2) getAllIobj(2) getAnaphoricBinding(1)
  getCurrentObjects(0) getDefaultIobj(2) getIobj(0) getIobjCount(0) getIobjFlags(0) getIobjInfo(0) getIobjResolver(3)
  getIobjTokens(0) getIobjWords(0) getMatchForRole(1) getMessageParam(1) getObjResponseProd(1) getObjectForRole(1)
  getOtherObjectRole(1) getPreCondDescList(0) getPreCondPropForRole(1) getRemapPropForRole(1) getResolveInfo(2)
  getResolvedIobjList(0) getResolvedObjList(1) getRoleFromIndex(1) getTentativeDobj(0) getTentativeIobj(0)
  getVerifyPropForRole(1) initForMissingDobj(1) initForMissingIobj(1) initTentative(3) iobjCur_=nil iobjInfoCur_=nil
  iobjList_=[] iobjMatch=nil iobjResolver_=nil lastObjList_=nil needAnaphoricBinding_=nil needRemappedAnnouncement(1)
  preCondIobjProp=nil predicateNounPhrases=[&dobjMatch,&iobjMatch] remapIobjProp=nil resetAction(0)
  resolveFirst=IndirectObject resolveFirstEmpty=DirectObject resolveNouns(3) resolvedObjectsInScope(0)
  retryWithAmbiguousIobj(4) retryWithMissingIobj(2) setCurrentObjects(1) setObjectMatches(2) setPronounByInput(1)
  setResolvedIobj(1) setResolvedObjects(2) tentativeDobj_=nil tentativeIobj_=nil testRetryDefaultIobj(1) verIobjProp=nil
  verifyAction(0)
class TakeAction < TAction : actionAllowsAll=true actionDobjProp=&actionDobjTake baseActionClass=TakeAction
  checkDobjProp=&checkDobjTake getAllDobj(2) preCondDobjProp=&preCondDobjTake remapDobjProp=&remapDobjTake
  verDobjProp=&verifyDobjTake
class TakeFromAction < TIAction : actionAllowsAll=true actionDobjProp=&actionDobjTakeFrom
  actionIobjProp=&actionIobjTakeFrom baseActionClass=TakeFromAction checkDobjProp=&checkDobjTakeFrom
  checkIobjProp=&checkIobjTakeFrom getAllDobj(2) preCondDobjProp=&preCondDobjTakeFrom
  preCondIobjProp=&preCondIobjTakeFrom remapDobjProp=&remapDobjTakeFrom remapIobjProp=&remapIobjTakeFrom
  verDobjProp=&verifyDobjTakeFrom verIobjProp=&verifyIobjTakeFrom
class TalkToAction < TAction : actionDobjProp=&actionDobjTalkTo baseActionClass=TalkToAction
  checkDobjProp=&checkDobjTalkTo preCondDobjProp=&preCondDobjTalkTo remapDobjProp=&remapDobjTalkTo
  verDobjProp=&verifyDobjTalkTo
class TasteAction < TAction : actionDobjProp=&actionDobjTaste baseActionClass=TasteAction checkDobjProp=&checkDobjTaste
  preCondDobjProp=&preCondDobjTaste remapDobjProp=&remapDobjTaste verDobjProp=&verifyDobjTaste
class TellAboutAction < ConvTopicTAction : actionDobjProp=&actionDobjTellAbout baseActionClass=TellAboutAction
  checkDobjProp=&checkDobjTellAbout isConversational(1) preCondDobjProp=&preCondDobjTellAbout
  remapDobjProp=&remapDobjTellAbout verDobjProp=&verifyDobjTellAbout whichMessageTopic=IndirectObject
class TellTopic < AskTellTopic : includeInList=[&tellTopics]
class TellVagueAction < TopicTAction : actionDobjProp=&actionDobjTellVague baseActionClass=TellVagueAction
  checkDobjProp=&checkDobjTellVague preCondDobjProp=&preCondDobjTellVague remapDobjProp=&remapDobjTellVague
  verDobjProp=&verifyDobjTellVague whichMessageTopic=IndirectObject
class TentativeResolveResults < ResolveResults : allowActionRemapping=nil allowEquivalentFiltering=nil
  ambiguousNounPhrase(8) askMissingLiteral(2) askMissingObject(3) canResolveInteractively(0) construct(2)
  emptyNounPhrase(1) incCommandCount(0)- insufficientQuantity(3)- noMatch(2)- noMatchForAll(0)- noMatchForAllBut(0)-
  noMatchForListBut(0)- noMatchForLocation(2)- noMatchForPossessive(2)- noMatchForPronoun(2)- noMatchPoss(2)-
  noVocabMatch(2)- noteActorSpecified(0)- noteAdjEnding(0)- noteBadPrep(0)- noteEmptyBut(0)- noteIndefinite(0)-
  noteLiteral(1)- noteMatches(1)- noteMiscWordList(1)- noteNounSlots(1)- notePronoun(0)- noteWeakPhrasing(1)-
  nothingInLocation(1)- npMissing=nil reflexiveNotAllowed(2)- uniqueObjectRequired(2)- unknownNounPhrase(2)
  wrongReflexive(2)- zeroQuantity(1)-
class TerminateCommandException < ParserException
class TerseAction < SystemAction : baseActionClass=TerseAction execSystemAction(0)
class TheirAdjProd < PossessivePronounAdjProd : pronounType=PronounThem
class TheirsNounProd < PossessivePronounNounProd : pronounType=PronounThem
class ThemProd < PronounProd : isPlural=true pronounType=PronounThem
class ThemselvesProd < ReflexivePronounProd : pronounType=PronounThem
class Thing < VocabObject : acceptCommand(1) addAllContents(1) addDirectConnections(1) addObjectNotifyItem(1)
  addToContents(1) addToSenseInfoTable(2) adjustLookAroundTable(3) adjustThrowDestination(2) afterAction(0)-
  afterTravel(2)- allContents(0) allStates=[] announceDefaultObject(3) appendHeldContents(1)- atmosphereList(0)
  baseMoveInto(1) basicExamine(0) basicExamineFeel(0) basicExamineListen(1) basicExamineSmell(1) basicExamineTaste(0)
  beforeAction(0)- beforeTravel(2)- brightness=0 buildContainmentPaths(3) bulk=1 cacheAmbientInfo(2) cacheSenseInfo(2)
  cacheSensePath(1) canBeHeard canBeHeardBy(1) canBeSeen canBeSeenBy(1) canBeSensed(3) canBeSmelled canBeSmelledBy(1)
  canBeTouched canBeTouchedBy(1) canDetailsBeSensed(3) canHear(1) canMoveViaPath(3) canOwn(1) canSee(1) canSmell(1)
  canThrowViaPath(3) canTouch(1) canTouchViaPath(3) cannotGoShowExits(1) cannotReachObject(1) cannotSeeSmellSource(1)-
  cannotSeeSoundSource(1)- checkActorOutOfNested(1) checkBulkChange(0) checkBulkChangeWithin(1)- checkMoveViaPath(3)
  checkStagingLocation(1) checkThrowViaPath(3) checkTouchViaPath(3) checkTravelerDirectlyInRoom(2)
  circularlyInMessage=&circularlyInMsg clearSenseInfo(0) cloneForMultiInstanceContents(1) cloneMultiInstanceContents(0)
  collectiveGroup=nil collectiveGroups connectionTable(0) construct(0) contents=[] contentsInFixedIn(1) contentsListed
  contentsListedInExamine=true contentsListedSeparately=nil contentsLister=thingContentsLister countListName(3)
  darkRoomContentsLister(0) defaultDistantDesc(0) defaultObscuredDesc(1) desc(0)
  descContentsLister=thingDescContentsLister described=nil directionForConnector(2)
  distantInitSpecialDesc=initSpecialDesc distantSmellDesc(0) distantSoundDesc(0) distantSpecialDesc=specialDesc
  distinguishers=[basicDistinguisher,ownershipDistinguisher,locationDistinguisher] effectiveFollowLocation
  equivalentGrouper=nil equivalentGrouperClass=ListGroupEquivalent equivalentGrouperTable examineListContents(0)
  examineListContentsWith(1) examineSpecialContents(0) examineStatus(0) explicitVisualSenseInfo=nil failCheck(1+)
  feelDesc(0) fillMedium(0) findOpaqueObstructor(2) findTouchObstructor(1) forEachConnectedContainer(1+)
  forEachContainer(1+) fromPOV(3+) getAllForTakeFrom(1) getAllPathsTo(1) getAnnouncementDistinguisher(1)
  getBagAffinities(1) getBagsOfHolding(1) getBestDistinguisher(1) getBulk(0) getBulkWithin(0) getCarryingActor(0)
  getCommonContainer(1) getCommonDirectContainer(1) getConnectedContainers(0) getConnectorTo(2) getContentsForExamine(2)
  getDestName(2) getDropDestination(2) getEncumberingBulk(1) getEncumberingWeight(1) getExtraScopeItems(1)
  getHitFallDestination(2) getIdentityObject(0) getInScopeDistinguisher(0) getListedContents(2) getLocPushTraveler(2)
  getLocTraveler(2) getMovePathTo(1) getNoise(0) getNominalDropDestination(0) getNominalOwner(0) getObjectNotifyList(0)
  getOdor(0) getOutermostRoom(0) getOutermostVisibleRoom(1) getRoomNotifyList(0) getRoomPartLocation(1) getState=nil
  getStateWithInfo(2) getStatuslineExitsHeight(0) getThrowPathTo(1) getTouchPathTo(1) getTravelConnector(2)
  getVisualSenseInfo(0) getWeight(0) globalParamName=nil hasCollectiveGroup(1) hideFromAll(1) hideFromDefault(1)
  holdingIndex=0 initDesc=nil initNominalRoomPartLocation=nil initSpecialDesc=nil initializeEquivalent(0)
  initializeLocation(0) initializeThing(0) inlineContentsLister=inlineListingContentsLister isActorTravelReady(1)
  isComponentOf(1) isDirectlyIn(1) isEquivalent=nil isHeldBy(1) isIn(1) isInFixedIn(1) isInInitState isKnown=nil
  isLikelyCommandTarget=nil isListed(0) isListedAboardVehicle=nil isListedInContents(0) isListedInInventory(0)
  isListedInRoomPart(1) isLookAroundCeiling(2) isNominallyIn(1) isNominallyInRoomPart(1) isOccludedBy(3) isOrIsIn(1)
  isOwnedBy(1) isShipboard(0) isThingConstructed=nil isTopLevel=nil isVocabEquivalent(1) listWith=[]
  localDirectionLinkForConnector(1) location=nil lookAround(2) lookAroundPov(3) lookAroundWithin(3)
  lookAroundWithinContents(3) lookAroundWithinDesc(2) lookAroundWithinName(2) lookAroundWithinSense(4)
  lookAroundWithinShowExits(2) lookInDesc(0) lookInLister=thingLookInLister mainExamine(0) mainMoveInto(1)
  meetsObjHeld(1) mergeSenseInfo(2) mergeSenseInfoTable(2) moveInto(1) moveIntoForTravel(1) moveIntoNotifyPath(1)
  moved=nil mustMoveObjInto(1) normalizePath(1) notTravelReadyMsg noteSeenBy(2) notifyInsert(2)- notifyMoveInto(1)-
  notifyMoveViaPath(3) notifyRemove(1)- objectNotifyList=[] obscuredInitSpecialDesc=initSpecialDesc obscuredSmellDesc(1)
  obscuredSoundDesc(1) obscuredSpecialDesc=specialDesc owner=nil preCondDobjAttachTo=[touchObj]
  preCondDobjAttack=[touchObj] preCondDobjAttackWith=[touchObj] preCondDobjBoard=[touchObj] preCondDobjBreak=[touchObj]
  preCondDobjBurn=[touchObj] preCondDobjBurnWith=[touchObj] preCondDobjClean=[touchObj] preCondDobjCleanWith=[touchObj]
  preCondDobjClimb=[touchObj] preCondDobjClimbDown=[touchObj] preCondDobjClimbUp=[touchObj] preCondDobjClose=[touchObj]
  preCondDobjConsult=[touchObj] preCondDobjConsultAbout=[touchObj] preCondDobjCutWith=[touchObj]
  preCondDobjDetach=[touchObj] preCondDobjDetachFrom=[touchObj] preCondDobjDig=[touchObj] preCondDobjDigWith=[touchObj]
  preCondDobjDrink=[objHeld] preCondDobjDrop=[objHeld] preCondDobjEat=[objHeld] preCondDobjEnter=[touchObj]
  preCondDobjEnterOn=[touchObj] preCondDobjExamine=[objVisible] preCondDobjExtinguish=[touchObj]
  preCondDobjFasten=[touchObj] preCondDobjFastenTo=[touchObj] preCondDobjFeel=[touchObj] preCondDobjFlip=[touchObj]
  preCondDobjGiveTo=[objHeld] preCondDobjGoThrough=[touchObj] preCondDobjKiss=[touchObj] preCondDobjLieOn=[touchObj]
  preCondDobjListenTo=[objAudible] preCondDobjLock=[touchObj] preCondDobjLockWith=[touchObj]
  preCondDobjLookBehind=[objVisible] preCondDobjLookIn=[objVisible] preCondDobjLookUnder=[objVisible]
  preCondDobjMove=[touchObj] preCondDobjMoveTo=[touchObj] preCondDobjMoveWith=[iobjTouchObj] preCondDobjOpen=[touchObj]
  preCondDobjPlugIn=[touchObj] preCondDobjPlugInto=[touchObj] preCondDobjPour=[touchObj] preCondDobjPourInto=[touchObj]
  preCondDobjPourOnto=[touchObj] preCondDobjPull=[touchObj] preCondDobjPush=[touchObj] preCondDobjPushTravel=[touchObj]
  preCondDobjPutBehind=[objHeld] preCondDobjPutIn=[objHeld] preCondDobjPutOn=[objHeld] preCondDobjPutUnder=[objHeld]
  preCondDobjRead=[objVisible] preCondDobjRemove=[touchObj,objNotWorn,roomToHoldObj] preCondDobjScrew=[touchObj]
  preCondDobjScrewWith=[iobjTouchObj] preCondDobjSetTo=[touchObj] preCondDobjShowTo=[objHeld]
  preCondDobjSitOn=[touchObj] preCondDobjSmell=[objSmellable] preCondDobjStandOn=[touchObj] preCondDobjSwitch=[touchObj]
  preCondDobjTake=[touchObj,objNotWorn,roomToHoldObj] preCondDobjTakeFrom=[touchObj,objNotWorn,roomToHoldObj]
  preCondDobjTaste=[touchObj] preCondDobjThrowAt=[objHeld] preCondDobjThrowTo=[objHeld] preCondDobjTurn=[touchObj]
  preCondDobjTurnOff=[touchObj] preCondDobjTurnOn=[touchObj] preCondDobjTurnTo=[touchObj]
  preCondDobjTurnWith=[iobjTouchObj] preCondDobjTypeLiteralOn=[touchObj] preCondDobjTypeOn=[touchObj]
  preCondDobjUnfasten=[touchObj] preCondDobjUnfastenFrom=[touchObj] preCondDobjUnlock=[touchObj]
  preCondDobjUnlockWith=[touchObj] preCondDobjUnplug=[touchObj] preCondDobjUnplugFrom=[touchObj]
  preCondDobjUnscrew=[touchObj] preCondDobjUnscrewWith=[iobjTouchObj] preCondIobjAttachTo=[touchObj]
  preCondIobjAttackWith=[objHeld] preCondIobjBurnWith=[objHeld] preCondIobjCleanWith=[objHeld]
  preCondIobjCutWith=[touchObj] preCondIobjDetachFrom=[touchObj] preCondIobjDigWith=[objHeld]
  preCondIobjFastenTo=[touchObj] preCondIobjGiveTo=[touchObj] preCondIobjLockWith=[objHeld]
  preCondIobjMoveWith=[objHeld] preCondIobjPlugInto=[touchObj] preCondIobjPourInto=[touchObj]
  preCondIobjPourOnto=[touchObj] preCondIobjPutBehind=[touchObj] preCondIobjPutIn=[touchObj] preCondIobjPutOn=[touchObj]
  preCondIobjPutUnder=[touchObj] preCondIobjScrewWith=[objHeld] preCondIobjTurnWith=[objHeld]
  preCondIobjUnfastenFrom=[touchObj] preCondIobjUnlockWith=[objHeld] preCondIobjUnplugFrom=[touchObj]
  preCondIobjUnscrewWith=[objHeld] processThrow(2) propHidesProp(2) receiveDrop(2) remoteInitSpecialDesc(1)
  remoteRoomContentsLister(1) remoteSpecialDesc(1) removeFromContents(1) removeObjectNotifyItem(1) restoreLocation(1)
  roomActorThereDesc(1) roomContentsLister(0) roomDaemon(0) roomDarkDesc(0) roomDarkName roomDesc(0) roomFirstDesc(0)
  roomLocation roomName=name roomRemoteDesc(1) roomTravelPreCond(0) saveLocation(0) seen=nil selectPathTo(2)
  sendNotifyInsert(3) sendNotifyRemove(3) senseAmbientMax(1) senseInfoTable(1) senseObj(2) sensePathFromWithin(5)
  sensePathFromWithout(5) sensePathToContents(4) sensePathToLoc(4) sensePresenceList(1) setAllSeenBy(2)
  setContentsSeenBy(2) setGlobalParamName(1) setVisualSenseInfo(1) shineFromWithin(4) shineFromWithout(4)
  shineOnContents(3) shineOnLoc(3) showDistantSpecialDesc(0) showDistantSpecialDescInContents(2)
  showInventoryContents(5) showInventoryItem(3) showInventoryItemCounted(4) showListItem(3) showListItemCounted(4)
  showListItemCountedGen(5) showListItemGen(4) showObjectContents(5) showObscuredSpecialDesc(0)
  showObscuredSpecialDescInContents(2) showRemoteSpecialDesc(1) showRemoteSpecialDescInContents(2) showSpecialDesc(0)
  showSpecialDescInContents(2) showSpecialDescInContentsWithInfo(3) showSpecialDescWithInfo(2) showStatuslineExits(0)
  showWornItem(3) showWornItemCounted(4) sightPresence=true sightSize=medium smellDesc(0) smellHereDesc(0)-
  smellPresence=nil smellSize=medium soundDesc(0) soundHereDesc(0)- soundPresence=nil soundSize=medium
  specialContentsLister=specialDescLister specialDesc=nil specialDescBeforeContents=true specialDescList(2)
  specialDescListWith=[] specialDescOrder=100 specialNominalRoomPartLocation=nil specialPathFrom(2)- statusName(1)
  stopThrowViaPath(2) superHidesSuper(2) suppressAutoSeen=nil takeFromNotInMessage=&takeFromNotInMsg tasteDesc(0)
  throwTargetCatch(2) throwTargetHitWith(2) throwViaPath(4) tmpAmbientFill_=nil tmpAmbientWithin_=0 tmpAmbient_=0
  tmpFillMedium_=nil tmpObstructorWithin_=nil tmpObstructor_=nil tmpPathIsIn_=true tmpTransWithin_=opaque
  tmpTrans_=opaque touchPresence=true touchSize=medium transSensingIn(1) transSensingOut(1) transmitAmbient(1)
  traversePath(2) tryHolding(0) tryImplicitRemoveObstructor(2) tryMovingObjInto(1) useInitDesc(0) useInitSpecialDesc(0)
  useSpecialDesc(0) useSpecialDescInContents(1) useSpecialDescInRoom(1) useSpecialDescInRoomPart(1) verifyFollowable(0)
  verifyInsert(2) verifyMoveTo(1) verifyRemove(1)- weight=1 whatIf(1+) whatIfHeldBy(2) withVisualSenseInfo(3+)
  Dobj.AskAbout/v Dobj.AskFor/v Dobj.AskVague/v Dobj.AttachTo/v Dobj.Attack/aV Dobj.AttackWith/aV Dobj.Board/v
  Dobj.Break/v Dobj.Burn/av Dobj.BurnWith/v Dobj.Clean/v Dobj.CleanWith/v Dobj.Climb/v Dobj.ClimbDown/v Dobj.ClimbUp/v
  Dobj.Close/v Dobj.Consult/v Dobj.ConsultAbout/v Dobj.CutWith/av Dobj.Detach/v Dobj.DetachFrom/v Dobj.Dig/aV
  Dobj.DigWith/v Dobj.Doff/v Dobj.Drink/v Dobj.Drop/av Dobj.Eat/v Dobj.Enter/v Dobj.EnterOn/v Dobj.Examine/av
  Dobj.Extinguish/v Dobj.Fasten/v Dobj.FastenTo/v Dobj.Feel/aV Dobj.Flip/v Dobj.Follow/av Dobj.GetOffOf/v
  Dobj.GetOutOf/v Dobj.GiveTo/v Dobj.GoThrough/v Dobj.JumpOff/v Dobj.JumpOver/v Dobj.Kiss/av Dobj.LieOn/v
  Dobj.Light/acpmv Dobj.ListenTo/aV Dobj.Lock/v Dobj.LockWith/v Dobj.LookBehind/aV Dobj.LookIn/av Dobj.LookThrough/aV
  Dobj.LookUnder/aV Dobj.Move/av Dobj.MoveTo/av Dobj.MoveWith/av Dobj.Open/v Dobj.PlugIn/v Dobj.PlugInto/v Dobj.Pour/v
  Dobj.PourInto/v Dobj.PourOnto/v Dobj.Pull/av Dobj.Push/av Dobj.PushTravel/v Dobj.PushTravelClimbDown/acpmv
  Dobj.PushTravelClimbUp/acpmv Dobj.PushTravelEnter/acpmv Dobj.PushTravelGetOutOf/acpmv Dobj.PushTravelThrough/acpmv
  Dobj.PutBehind/V Dobj.PutIn/v Dobj.PutOn/v Dobj.PutUnder/V Dobj.Read/av Dobj.Remove/av Dobj.Screw/v Dobj.ScrewWith/v
  Dobj.Search/acpmv Dobj.Set/aV Dobj.SetTo/v Dobj.ShowTo/cv Dobj.SitOn/v Dobj.Smell/aV Dobj.StandOn/v Dobj.Switch/v
  Dobj.Take/av Dobj.TakeFrom/acv Dobj.TalkTo/v Dobj.Taste/av Dobj.TellAbout/v Dobj.TellVague/v Dobj.Throw/aV
  Dobj.ThrowAt/av Dobj.ThrowDir/av Dobj.ThrowTo/av Dobj.Turn/v Dobj.TurnOff/v Dobj.TurnOn/v Dobj.TurnTo/v
  Dobj.TurnWith/v Dobj.TypeLiteralOn/v Dobj.TypeOn/av Dobj.Unfasten/v Dobj.UnfastenFrom/v Dobj.Unlock/v
  Dobj.UnlockWith/v Dobj.Unplug/v Dobj.UnplugFrom/v Dobj.Unscrew/v Dobj.UnscrewWith/v Dobj.Wear/v Iobj.AttachTo/v
  Iobj.AttackWith/v Iobj.BurnWith/v Iobj.CleanWith/v Iobj.CutWith/v Iobj.DetachFrom/v Iobj.DigWith/v Iobj.FastenTo/v
  Iobj.GiveTo/v Iobj.LockWith/v Iobj.MoveWith/v Iobj.PlugInto/v Iobj.PourInto/v Iobj.PourOnto/v
  Iobj.PushTravelClimbDown/v Iobj.PushTravelClimbUp/v Iobj.PushTravelEnter/v Iobj.PushTravelGetOutOf/v
  Iobj.PushTravelThrough/v Iobj.PutBehind/v Iobj.PutIn/v Iobj.PutOn/v Iobj.PutUnder/v Iobj.ScrewWith/v Iobj.ShowTo/v
  Iobj.TakeFrom/v Iobj.ThrowAt/V Iobj.ThrowTo/v Iobj.TurnWith/v Iobj.UnfastenFrom/v Iobj.UnlockWith/v Iobj.UnplugFrom/v
  Iobj.UnscrewWith/v
class ThingMatchTopic < TopicEntry : isMatchPossible(2) matchTopic(2) setTopicPronouns(2)
class ThingState : inventoryName(1) listName(1) listingOrder=0 matchName(4) wornName(1)
class ThroughPassage < Passage : describeArrival(3) describeDeparture(3) remapDobjGoThrough=[TravelViaAction,self]
  Dobj.Enter/acpmv Iobj.PushTravelEnter/v Iobj.PushTravelThrough/v
class ThrowAction < TAction : actionDobjProp=&actionDobjThrow baseActionClass=ThrowAction checkDobjProp=&checkDobjThrow
  preCondDobjProp=&preCondDobjThrow remapDobjProp=&remapDobjThrow verDobjProp=&verifyDobjThrow
class ThrowAtAction < TIAction : actionDobjProp=&actionDobjThrowAt actionIobjProp=&actionIobjThrowAt
  baseActionClass=ThrowAtAction checkDobjProp=&checkDobjThrowAt checkIobjProp=&checkIobjThrowAt
  preCondDobjProp=&preCondDobjThrowAt preCondIobjProp=&preCondIobjThrowAt remapDobjProp=&remapDobjThrowAt
  remapIobjProp=&remapIobjThrowAt verDobjProp=&verifyDobjThrowAt verIobjProp=&verifyIobjThrowAt
class ThrowDirAction < TAction : actionDobjProp=&actionDobjThrowDir baseActionClass=ThrowDirAction
  checkDobjProp=&checkDobjThrowDir getDirection(0) preCondDobjProp=&preCondDobjThrowDir remapDobjProp=&remapDobjThrowDir
  verDobjProp=&verifyDobjThrowDir
class ThrowToAction < TIAction : actionDobjProp=&actionDobjThrowTo actionIobjProp=&actionIobjThrowTo
  baseActionClass=ThrowToAction checkDobjProp=&checkDobjThrowTo checkIobjProp=&checkIobjThrowTo
  preCondDobjProp=&preCondDobjThrowTo preCondIobjProp=&preCondIobjThrowTo remapDobjProp=&remapDobjThrowTo
  remapIobjProp=&remapIobjThrowTo verDobjProp=&verifyDobjThrowTo verIobjProp=&verifyIobjThrowTo
class Tip : desc="" makeShown(0) shouldShowTip(0) showTip(0) showTipDesc(0) shown=nil
class TipModeAction < SystemAction : baseActionClass=TipModeAction execSystemAction(0)
class TokenListProd < BasicProd : construct(1) tokenList=nil
class TopHintMenu < HintMenu PreinitObject : execute(0)
class Topic < VocabObject : canBeSensed(3) canResolvePossessive=nil isKnown=true
class TopicAction < TopicActionBase IAction : predicateNounPhrases=[&topicMatch] resolveNouns(3) setObjectMatches(1)
  setResolvedObjects(1)
class TopicActionBase : createTopicResolver(2) getMessageParam(1) getTopic(0) getTopicQualifierResolver(3)
  getTopicResolver(3) reparseMatchAsTopic(3) resolveTopic(3) setResolvedTopic(1) setTopicMatch(1) topicList_=nil
  topicQualResolver_=nil topicResolver_=nil
class TopicDatabase : addSuggestedTopic(1) addTopic(1) addTopicToList(2) compareVocabMatch(2) findTopicResponse(4)
  getTopicOwner(0) handleTopic(4) limitSuggestions=nil removeSuggestedTopic(1) removeTopic(1) removeTopicFromList(2)
  showSuggestedTopicList(4) showTopicResponse(3) suggestedTopics=nil topicGroupActive=true topicGroupScoreAdjustment=0
class TopicEntry : addAltTopic(1) addSuggestedTopic(1) addTopic(1) adjustScore(1) altTalkCount=0 altTopicList=[]
  anyAltIsActive(0) breakTopicTie(4) checkIsActive(0) getActor(0) getTopicOwner(0) handleTopic(2)
  impliesGreeting=isConversational includeInList=[] initializeTopicEntry(0) isActive=true isConversational=true
  matchObj=nil matchScore=100 noteAltInvocation(2) noteInvocation(1) setTopicPronouns(2)- talkCount=0 topicGroupActive
  topicGroupScoreAdjustment topicResponse=""
class TopicGroup : addSuggestedTopic(1) addTopic(1) getTopicOwner(0) isActive=true matchScoreAdjustment=0
  topicGroupActive(0) topicGroupScoreAdjustment
class TopicMatchTopic < TopicEntry : findMatchObj(2) isMatchPossible(2) matchExactCase=nil matchPattern=nil
  matchTopic(2) setTopicPronouns(2)
class TopicOrThingMatchTopic < ThingMatchTopic TopicMatchTopic : isMatchPossible(2) matchTopic(2) setTopicPronouns(2)
class TopicProd < SingleNounProd : getOrigText(0) getOrigTokenList(0) resolveNouns(2)
class TopicQualifierResolver < Resolver : filterAmbiguousNounPhrase(3) filterPluralPhrase(2) getAll(1) getAllDefaults(0)
  getDefaultObject(1)
class TopicResolver < Resolver : construct(6) filterAmbiguousNounPhrase(3) filterPluralPhrase(2) filterPossRank(2)
  getAll(1) getAllDefaults(0) getDefaultObject(1) getPossessiveResolver(0) getQualifierResolver(0) isGlobalScope=true
  noMatch(2)- noMatchPoss(2)- noVocabMatch(2)- objInPhysicalScope(1) objInScope(1) packageTopicList(2)
  qualifierResolver_=nil resetResolver(0) resolveTopic(3) resolveUnknownNounPhrase(1) topicProd=nil
class TopicTAction < TopicActionBase TAction : createTopicResolver(2) filterTopic(3) getAnaphoricBinding(1)
  getCurrentObjects(0) getMatchForRole(1) getObjectForRole(1) getOtherObjectRole(1) getRoleFromIndex(1)
  initForMissingDobj(1) initForMissingTopic(1) needAnaphoricBinding_=nil predicateNounPhrases=[&dobjMatch,&topicMatch]
  resetAction(0) resolveNouns(3) retryWithMissingTopic(1) setCurrentObjects(1) setObjectMatches(2) setResolvedObjects(2)
  topicList_=nil topicResolver_=nil whichMessageObject whichMessageTopic=nil whichObject=DirectObject
class TopicsAction < SystemAction : baseActionClass=TopicsAction execSystemAction(0) includeInUndo=nil
class TouchObjCondition < PreCondition : checkPreCondition(2) construct(1) preCondOrder=200 sourceObj=nil
  verifyPreCondition(1)
class TourGuide : getTourDest(0) Dobj.Follow/av
class TranscriptTransform : applyTransform(2)-
class TravelAction < IAction : actionOfKind(1) baseActionClass=TravelAction execAction(0) getConnector(0)
  getDirection(0)
class TravelBarrier : canTravelerPass(1) explainTravelBarrier(1)-
class TravelConnector < Thing : actorTravelPreCond(1) canTravelerPass(1) checkTravelBarriers(1) connectorBack(2)
  connectorGetConnectorTo(3) connectorStagingLocation=location connectorTravelPreCond(0) createUnlistedProxy(0)
  darkTravel(2) describeArrival(3) describeDeparture(3) describeLocalArrival(3) describeLocalDeparture(3)
  describeRemoteTravel(3) explainTravelBarrier(1)- fixedSource(2) getApparentDestination(2) getDestination(2)
  isCircularPassage=nil isConnectorApparent(2) isConnectorListed=true isConnectorPassable(2) isConnectorVisibleInDark(2)
  noteTraversal(1)- rememberCircularPassage=isCircularPassage rememberTravel(3) travelBarrier=[] travelMemory
  Dobj.TravelVia/acpV
class TravelConnectorLink : connector=nil preCondDobjTravelVia=[touchObj] sightSize=large Dobj.TravelVia/aV
class TravelDirAction < TravelAction : baseActionClass=TravelDirAction construct(1) dir_=nil getDirection(0)
class TravelMessage < TravelWithMessage TravelConnector : destination=nil fixedSource(2) getDestination(2)
class TravelMessageHandler : getNominalTraveler(0) sayArriving(1) sayArrivingDir(2) sayArrivingDownStairs(1)
  sayArrivingLocally(2) sayArrivingThroughPassage(1) sayArrivingUpStairs(1) sayArrivingViaPath(1) sayDeparting(1)
  sayDepartingDir(2) sayDepartingDownStairs(1) sayDepartingLocally(2) sayDepartingThroughPassage(1)
  sayDepartingUpStairs(1) sayDepartingViaPath(1) sayTravelingRemotely(2)
class TravelPushable < Immovable : canPushTravelVia(2) cannotMoveMsg=&cannotMovePushableMsg
  cannotPutMsg=&cannotPutPushableMsg cannotTakeMsg=&cannotTakePushableMsg describeMovePushable(2)
  explainNoPushTravelVia(2)- movePushable(2) pushTravelerClass=PushTraveler Dobj.PushTravel/aV
class TravelViaAction < TAction : actionDobjProp=&actionDobjTravelVia baseActionClass=TravelViaAction
  checkDobjProp=&checkDobjTravelVia getCurrentObjects=[] preCondDobjProp=&preCondDobjTravelVia
  remapDobjProp=&remapDobjTravelVia verDobjProp=&verifyDobjTravelVia
class TravelWithMessage : noteTraversal(1) npcTravelDesc="" showTravelDesc(0) travelDesc(0)
class Traveler < TravelMessageHandler : canTravelVia(2) checkDirectlyInRoom(2) checkMovingTravelerInto(2)-
  describeArrival(2) describeDeparture(2) describeNpcArrival(2) describeNpcDeparture(2) explainNoTravelVia(2)-
  forEachTravelingActor(1) getNotifyTable(0) getTravelerActors=[] getTravelerMotiveActors=[] isActorTraveling(1)
  isTravelerCarrying(1) travelerPreCond(1) travelerSeenBy(1) travelerTravelTo(3) travelerTravelWithin(2)
class TravelerDirectlyInRoom < PreCondition : actor_=nil checkPreCondition(2) conn_=nil construct(3) loc_=nil
class TryAsActorResolveResults < ResolveResults : allNotAllowed(0)- allowActionRemapping=true
  allowEquivalentFiltering=true ambiguousNounPhrase(8)- askMissingLiteral(2) askMissingObject(3) beginSingleObjSlot(0)-
  beginTopicSlot(0)- emptyNounPhrase(1)- endSingleObjSlot(0)- endTopicSlot(0)- getImpliedObject(2) incCommandCount(0)-
  insufficientQuantity(3)- noMatch(2)- noMatchForAll(0)- noMatchForAllBut(0)- noMatchForListBut(0)-
  noMatchForLocation(2)- noMatchForPossessive(2)- noMatchForPronoun(0)- noMatchPossessive(2)- noVocabMatch(2)-
  noteActorSpecified(0)- noteAdjEnding(0)- noteBadPrep(0)- noteEmptyBut(0)- noteIndefinite(0)- noteLiteral(1)-
  noteMatches(1)- noteMiscWord(1)- noteNounSlots(1)- notePlural(0)- notePronoun(0)- noteWeakPhrasing(0)-
  nothingInLocation(1)- reflexiveNotAllowed(0)- singleObjectRequired(1)- uniqueObjectRequired(2)- unknownNounPhrase(2)-
  wrongReflexive(2)- zeroQuantity(1)-
class TurnAction < TAction : actionDobjProp=&actionDobjTurn baseActionClass=TurnAction checkDobjProp=&checkDobjTurn
  preCondDobjProp=&preCondDobjTurn remapDobjProp=&remapDobjTurn verDobjProp=&verifyDobjTurn
class TurnOffAction < TAction : actionDobjProp=&actionDobjTurnOff baseActionClass=TurnOffAction
  checkDobjProp=&checkDobjTurnOff preCondDobjProp=&preCondDobjTurnOff remapDobjProp=&remapDobjTurnOff
  verDobjProp=&verifyDobjTurnOff
class TurnOnAction < TAction : actionDobjProp=&actionDobjTurnOn baseActionClass=TurnOnAction
  checkDobjProp=&checkDobjTurnOn preCondDobjProp=&preCondDobjTurnOn remapDobjProp=&remapDobjTurnOn
  verDobjProp=&verifyDobjTurnOn
class TurnToAction < LiteralTAction : actionDobjProp=&actionDobjTurnTo baseActionClass=TurnToAction
  checkDobjProp=&checkDobjTurnTo preCondDobjProp=&preCondDobjTurnTo remapDobjProp=&remapDobjTurnTo
  verDobjProp=&verifyDobjTurnTo whichMessageLiteral=IndirectObject
class TurnWithAction < TIAction : actionDobjProp=&actionDobjTurnWith actionIobjProp=&actionIobjTurnWith
  baseActionClass=TurnWithAction checkDobjProp=&checkDobjTurnWith checkIobjProp=&checkIobjTurnWith getAllIobj(2)
  preCondDobjProp=&preCondDobjTurnWith preCondIobjProp=&preCondIobjTurnWith remapDobjProp=&remapDobjTurnWith
  remapIobjProp=&remapIobjTurnWith verDobjProp=&verifyDobjTurnWith verIobjProp=&verifyIobjTurnWith
class TypeLiteralOnAction < LiteralTAction : actionDobjProp=&actionDobjTypeLiteralOn baseActionClass=TypeLiteralOnAction
  checkDobjProp=&checkDobjTypeLiteralOn preCondDobjProp=&preCondDobjTypeLiteralOn remapDobjProp=&remapDobjTypeLiteralOn
  verDobjProp=&verifyDobjTypeLiteralOn whichMessageLiteral=DirectObject
class TypeOnAction < TAction : actionDobjProp=&actionDobjTypeOn baseActionClass=TypeOnAction
  checkDobjProp=&checkDobjTypeOn preCondDobjProp=&preCondDobjTypeOn remapDobjProp=&remapDobjTypeOn
  verDobjProp=&verifyDobjTypeOn
class Underside < SpaceOverlay : abandonContentsLister=undersideAbandonContentsLister allowPutUnder=true
  alreadyPutInMsg=&alreadyPutUnderMsg cannotPutInSelfMsg=&cannotPutUnderSelfMsg circularlyInMessage=&circularlyUnderMsg
  contentsLister=undersideContentsLister descContentsLister=undersideDescContentsLister
  inlineContentsLister=undersideInlineContentsLister lookInLister=undersideLookUnderLister nestedLookIn(0)
  putDestMessage=&putDestUnder takeFromNotInMessage=&takeFromNotUnderMsg tooFullMsg=&undersideTooFull
  tooLargeForContainerMsg=&tooLargeForUndersideMsg tryMovingObjInto(1) Dobj.LookUnder/aV Iobj.PutUnder/acv
class UndoAction < SystemAction : baseActionClass=UndoAction doAction(4) includeInUndo=nil performUndo(1)
class UnfastenAction < TAction : actionDobjProp=&actionDobjUnfasten baseActionClass=UnfastenAction
  checkDobjProp=&checkDobjUnfasten preCondDobjProp=&preCondDobjUnfasten remapDobjProp=&remapDobjUnfasten
  verDobjProp=&verifyDobjUnfasten
class UnfastenFromAction < TIAction : actionDobjProp=&actionDobjUnfastenFrom actionIobjProp=&actionIobjUnfastenFrom
  baseActionClass=UnfastenFromAction checkDobjProp=&checkDobjUnfastenFrom checkIobjProp=&checkIobjUnfastenFrom
  preCondDobjProp=&preCondDobjUnfastenFrom preCondIobjProp=&preCondIobjUnfastenFrom remapDobjProp=&remapDobjUnfastenFrom
  remapIobjProp=&remapIobjUnfastenFrom verDobjProp=&verifyDobjUnfastenFrom verIobjProp=&verifyIobjUnfastenFrom
class UnlistedProxyConnector : construct(1) isConnectorListed=nil ofKind(1) primaryConn=TadsObject propNotDefined(1+)
  remapDobjTravelVia=[TravelViaAction,primaryConn]
class UnlockAction < TAction : actionDobjProp=&actionDobjUnlock baseActionClass=UnlockAction
  checkDobjProp=&checkDobjUnlock preCondDobjProp=&preCondDobjUnlock remapDobjProp=&remapDobjUnlock
  verDobjProp=&verifyDobjUnlock
class UnlockWithAction < TIAction : actionDobjProp=&actionDobjUnlockWith actionIobjProp=&actionIobjUnlockWith
  baseActionClass=UnlockWithAction checkDobjProp=&checkDobjUnlockWith checkIobjProp=&checkIobjUnlockWith getAllIobj(2)
  preCondDobjProp=&preCondDobjUnlockWith preCondIobjProp=&preCondIobjUnlockWith remapDobjProp=&remapDobjUnlockWith
  remapIobjProp=&remapIobjUnlockWith resolveFirst=DirectObject verDobjProp=&verifyDobjUnlockWith
  verIobjProp=&verifyIobjUnlockWith
class UnmatchedDisambigException < DisambigException : construct(1) resp_=nil
class UnplugAction < TAction : actionDobjProp=&actionDobjUnplug baseActionClass=UnplugAction
  checkDobjProp=&checkDobjUnplug preCondDobjProp=&preCondDobjUnplug remapDobjProp=&remapDobjUnplug
  verDobjProp=&verifyDobjUnplug
class UnplugFromAction < TIAction : actionDobjProp=&actionDobjUnplugFrom actionIobjProp=&actionIobjUnplugFrom
  baseActionClass=UnplugFromAction checkDobjProp=&checkDobjUnplugFrom checkIobjProp=&checkIobjUnplugFrom
  preCondDobjProp=&preCondDobjUnplugFrom preCondIobjProp=&preCondIobjUnplugFrom remapDobjProp=&remapDobjUnplugFrom
  remapIobjProp=&remapIobjUnplugFrom verDobjProp=&verifyDobjUnplugFrom verIobjProp=&verifyIobjUnplugFrom
class UnscrewAction < TAction : actionDobjProp=&actionDobjUnscrew baseActionClass=UnscrewAction
  checkDobjProp=&checkDobjUnscrew preCondDobjProp=&preCondDobjUnscrew remapDobjProp=&remapDobjUnscrew
  verDobjProp=&verifyDobjUnscrew
class UnscrewWithAction < TIAction : actionDobjProp=&actionDobjUnscrewWith actionIobjProp=&actionIobjUnscrewWith
  baseActionClass=UnscrewWithAction checkDobjProp=&checkDobjUnscrewWith checkIobjProp=&checkIobjUnscrewWith
  getAllIobj(2) preCondDobjProp=&preCondDobjUnscrewWith preCondIobjProp=&preCondIobjUnscrewWith
  remapDobjProp=&remapDobjUnscrewWith remapIobjProp=&remapIobjUnscrewWith verDobjProp=&verifyDobjUnscrewWith
  verIobjProp=&verifyIobjUnscrewWith
class UntakeableActor < Actor Immovable : cannotMoveMsg=&cannotMoveActorMsg cannotPutMsg=&cannotPutActorMsg
  cannotTakeMsg=&cannotTakeActorMsg contentsInFixedIn(1) Dobj.Taste/a
class Unthing < Decoration : acceptCommand(1) basicExamine(0) basicExamineListen(1) basicExamineSmell(1)
  filterResolveList(5) hideFromDefault(1) notHereMsg=&unthingNotHereMsg notImportantMsg=notHereMsg
  throwNoMatchForLocation(1) throwNoMatchForPossessive(1) throwNothingInLocation(0) throwUnthingAsQualifier(0)
class UpAction < TravelAction : baseActionClass=UpAction getDirection=upDirection
class VagueContainerDefiniteNounPhraseProd < VagueContainerNounPhraseProd : checkContentsList(4) construct(0)
  npKeeper=nil
class VagueContainerIndefiniteNounPhraseProd < VagueContainerNounPhraseProd : checkContentsList(4)
class VagueContainerNounPhraseProd < DefiniteNounProd : checkContentsList(4) resolveNouns(2)
class VagueContainerResolver < BasicContainerResolver : filterAmbiguousEquivalents(2)
class VagueTravelAction < IAction : baseActionClass=VagueTravelAction execAction(0)
class Vaporous < Intangible : hideFromAll(1) lookInDesc(0) notWithIntangibleMsg=&notWithVaporousMsg sightPresence=true
  Dobj.Examine/v Dobj.ListenTo/v Dobj.LookBehind/acpmv Dobj.LookIn/v Dobj.LookThrough/acpmv Dobj.LookUnder/acpmv
  Dobj.Search/acpmv Dobj.Smell/v
class Vehicle < NestedRoom Traveler : aboardVehicleListerObj=aboardVehicleLister checkMovingTravelerInto(2)
  forEachTravelingActor(1) getLocPushTraveler(2) getLocTraveler(2) getTravelerActors getTravelerMotiveActors=[]
  isActorTraveling(1) out=nil travelerPreCond(1)
class VehicleBarrier < TravelBarrier : canTravelerPass(1) explainTravelBarrier(1)
class VerboseAction < SystemAction : baseActionClass=VerboseAction execSystemAction(0)
class VerifyResult < MessageResult : allowAction=true allowImplicit(0) compareTo(1) excludePluralMatches=nil
  identicalTo(1) isWorseThan(1) resultRank=nil shouldInsertBefore(1)
class VerifyResultList : addResult(1) allowAction(0) allowImplicit(0) compareTo(1) construct(0) excludePluralMatches(0)
  getEffectiveResult(0) matchForCombineRemapped(3) obj_=nil origOrder=0 remapAction_=nil remapRole_=nil remapTarget_=nil
  results_=[] showMessage(0)
class VersionAction < SystemAction : baseActionClass=VersionAction execSystemAction(0) includeInUndo=nil
class VerticalDirection < Direction
class VocabObject : canResolvePossessive=true disambigPromptOrder=pluralOrder expandPronounList(2) filterResolveList(5)
  getFacets(0) getNominalOwner(0) isOwnedBy(1) matchName(2) matchNameCommon(2) matchNameDisambig(2) owner=nil
  pluralOrder=100 throwNoMatchForLocation(1) throwNoMatchForPossessive(1) throwNothingInLocation(0) vocabLikelihood=0
  weakTokens=nil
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
class YellAction < IAction : baseActionClass=YellAction execAction(0)
class YesAction < ConvIAction : baseActionClass=YesAction execAction(0)
class YesNoTopic < MiscTopic : includeInList=[&miscTopics] matchList=[yesTopicObj,noTopicObj]
class YesTopic < YesNoTopic : matchList=[yesTopicObj]
class YouProd < PronounProd : pronounType=PronounYou
class YourAdjProd < PossessivePronounAdjProd : canBeAnaphor=nil pronounType=PronounYou
class YoursNounProd < PossessivePronounNounProd : pronounType=PronounYou
object actorByeTopicObj
object actorCarryingSublister < InventorySublister
object actorDirectlyInRoom < PreCondition : checkPreCondition(2)
object actorHelloTopicObj
object actorReadyToEnterNestedRoom < PreCondition : checkPreCondition(2)
object actorStanding < PreCondition : checkPreCondition(2)
object actorTravelReady < PreCondition : checkPreCondition(2)
object actorWearingSublister < WearingSublister
object adv3LibInit < InitObject : execute(0)
object adv3LibPreinit < PreinitObject :
  execBeforeMe=[mainOutputStream,statusTagOutputStream,statusLeftOutputStream,statusRightOutputStream,langMessageBuilder]
  execute(0)
object adventium < Material : hearThru=opaque seeThru=opaque smellThru=opaque touchThru=opaque
object aftDirection < ShipboardDirection : dirProp=&aft sortingOrder=7100
object announceObjStyleTag < StyleTag : closeText' openText'
object askAboutConvType < ConvType : defaultResponse(3) defaultResponseProp=&defaultAskResponse topicListProp=&askTopics
object askForConvType < ConvType : defaultResponse(3) defaultResponseProp=&defaultAskForResponse
  topicListProp=&askForTopics
object askTravelDown < AskConnector : travelAction=GetOffOfAction
object askTravelIn < AskConnector : travelAction=EnterAction
object askTravelOut < AskConnector : travelAction=GetOutOfAction
object assumeStyleTag < StyleTag : closeText' openText'
object bannerInit < InitObject : execute(0)
object bannerTracker < PostRestoreObject PostUndoObject : activeBanners_ addBanner(4) execute(0) removeBanner(1)
  restoreDisplayState(1) skipDescendants(1)
object bannerUITracker : activeBanners_ addBanner(9) getTracker(1) orderMatches(3) removeBanner(1) skipDescendants(1)
object basicDistinguisher < Distinguisher : canDistinguish(2)
object boredByeTopicObj
object browserGlobals : httpServer=nil logFile=nil logFileType=nil
object byeConvType < ConvType : defaultResponse(3) defaultResponseProp=&defaultGoodbyeResponse topicListProp=&miscTopics
  unknownMsg=&sayGoodbyeMsg
object byeTopicObj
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
object eastDirection < CompassDirection : dirProp=&east sortingOrder=1200
object eventManager < BasicEventManager Schedulable : curEvent_=nil events_ executeList(1) executePrompt(0)
  executeTurn(0) getNextRunTime(0) scheduleOrder=1000
object exitLister < PreinitObject : cannotGoShowExits(2) enableHyperlinks=true enableReminder=true
  enableReminderAlways=nil execute(0) exitsOnOffCommand(2) exitsOnOffExplained=nil getRoomDescLister(0)
  getStatuslineExitsHeight(0) isReminderEnabled(0) lookAroundShowExits(3) roomDescVerbose=nil showExits(1)
  showExitsCommand(0) showExitsFrom(2) showExitsWithLister(4) showStatuslineExits(0)
object exitsMode < SettingsItem : inRoomDesc=nil inStatusLine=true settingDesc settingFromText(1) settingID'
  settingToText(0)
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
  showContentsList(5)- showInlineContentsList(5)- showListItem(4) showListPrefixTall(3)
object gameHintStatus : hintWarning=nil
object giveConvType < ConvType : defaultResponse(3) defaultResponseProp=&defaultGiveResponse topicListProp=&giveTopics
object giveMeToAskFor < GlobalRemapping : getRemapping(3)
object glass < Material : hearThru=opaque seeThru=transparent smellThru=opaque touchThru=opaque
object helloConvType < ConvType : afterResponse(2) defaultResponse(3) defaultResponseProp=&defaultGreetingResponse
  topicListProp=&miscTopics unknownMsg=&sayHelloMsg
object helloTopicObj
object hintManager < PreinitObject : disableHints(0) execute(0) showHintWarning(0) showHints(0) topHintMenuObj=nil
object hyperlinkStyleTag < HtmlStyleTag
object impHelloTopicObj
object implicitGroupTransform < TranscriptTransform : applyTransform(2) canGroupWith(2) processDefaultAnnouncements(1)
  unstackRecursiveGroup(3)
object inDirection < RelativeDirection : defaultConnector(1) dirProp=&in sortingOrder=5000
object initiateConvType < ConvType : topicListProp=&initiateTopics
object inputManager < PostRestoreObject : cancelInputInProgress(1) execute(0) getEvent(2) getEventOrKey(3)
  getInputDialog(5) getInputFile(4) getInputLine(2) getInputLineExt(1) getKey(2) inProgressDefObj=nil inputBegin(1)
  inputEventBegin(1) inputEventEnd(0) inputEventInProgress=nil inputLineBegin(1) inputLineEnd(0) inputLineInProgress=nil
  noInputTimeout=nil pauseForMore(1) processRealTimeEvents(1)
object inputlineStyleTag < HtmlStyleTag : htmlCloseText' htmlOpenText' plainCloseText='' plainOpenText=''
object inventoryListenLister < SenseLister : showListItem(4)
object inventorySmellLister < SenseLister : showListItem(4)
object iobjTouchObj < TouchObjCondition : sourceObj
object leaveByeTopicObj
object libGlobal : IFID=nil actorVisualAmbientCache=nil allSenses=[] canTouchCache=nil commandLineArgs=[]
  connectionCache=nil curAction=nil curActor=nil curIssuingActor=nil curVerifyResults=nil disableSenseCache(0)
  enableSenseCache(0) exitListerObj=nil footnoteClass=nil getCommandSwitch(1) hintManagerObj=nil invalSenseCache(0)
  lastActorForUndo='' lastCommandForUndo='' libMessageObj=libMessages parserDebugMode=nil playerChar=nil pointOfView=nil
  pointOfViewActor=nil povStack scoreObj=nil senseCache=nil totalTurns=0
object libScore < PreinitObject : addToScore_(2) calcMaxScore(0) execute(0) fullScoreList runScoreNotifier(0)
  scoreNotify=scoreNotifySettingsItem showFullScore(0) showScore(0) showScoreRank(1) totalScore=0
object lightProbe < Thing
object listenActionLister < roomListenLister : isListed(1) showListEmpty(2)
object litUnlitDistinguisher < Distinguisher : canDistinguish(2)
object locationDistinguisher < Distinguisher : canDistinguish(2) matchName(5) objInScope(3)
object longTopicBanner < BannerWindow
object lying < Posture : setActorToPosture(2) tryMakingPosture(1)
object mainOutputStream < OutputStream : curTranscript=nil myInputManager=inputManager writeFromStream(1)
object mainParagraphManager < ParagraphManager
object menuOutputStream < OutputStream : buf_=nil captureOutput(1) execute(0) writeFromStream(1)
object menuParagraphManager < ParagraphManager
object menuSysEventPage < WebResource : processRequest(2) vpath'
object moduleAdv3 < ModuleID : byline' htmlByline listingOrder=50 name' version'
object nearbyAttachableCond < PreCondition : checkPreCondition(2) moveObject(3)
object nestedRoomOut < noTravelOut : isConnectorApparent(2)
object noConvType < ConvType : defaultResponse(3) defaultResponseProp=&defaultNoResponse topicListProp=&miscTopics
  unknownMsg=&sayNoMsg
object noShipTravel < noTravel : Dobj.TravelVia/a
object noTopicObj
object noTravel < TravelConnector : isConnectorApparent(2) isConnectorPassable(2) preCondDobjTravelVia=[]
  Dobj.TravelVia/a
object noTravelDown < DefaultAskConnector : travelAction=GetOffOfAction
object noTravelIn < DefaultAskConnector : travelAction=EnterAction
object noTravelOut < DefaultAskConnector : travelAction=GetOutOfAction
object northDirection < CompassDirection : dirProp=&north sortingOrder=1000
object northeastDirection < CompassDirection : dirProp=&northeast sortingOrder=1400
object northwestDirection < CompassDirection : dirProp=&northwest sortingOrder=1500
object notificationStyleTag < StyleTag : closeText' openText'
object nullDistinguisher < Distinguisher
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
object paper < Material : hearThru=transparent seeThru=opaque smellThru=transparent touchThru=opaque
object parserStyleTag < StyleTag : closeText='' openText=''
object plainActorLister < plainLister : isListed(1)
object plainLister < Lister : showListPrefixTall(3)- showListPrefixWide(3)- showListSuffixWide(3)-
object portDirection < ShipboardDirection : dirProp=&port sortingOrder=7200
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
object roomparaStyleTag < StyleTag
object sameLocationAsDobj < SameLocationCondition : sourceObj
object sameLocationAsIobj < SameLocationCondition : sourceObj
object scoreNotifier < PreinitObject : checkNotification(0) everNotified=nil execute(0) lastScore
object scoreNotifySettingsItem < BinarySettingsItem : isOn=true settingDesc settingID'
object scriptStatus : noteWithoutScriptWarning=nil recordFile=nil scriptFile=nil
object senseContext < SwitchableCaptureFilter : cached_=true isBlocking(0) isBlocking_=nil recalcSenseContext(0)
  sense_=nil setSenseContext(2) shouldBlock(0) source_=nil withSenseContext(3)
object senseTmp : notifyList pointOfView=nil
object sessionHintStatus : hintWarning=nil hintsDisabled=nil
object settingsManager : restoreSettings(0) retrieveSettings(0) saveSettings(0) storeSettings(1)
object settingsUI < settingsManager : restoreSettingsMsg(0) saveSettingsMsg(0) showAll(0)
object showConvType < ConvType : defaultResponse(3) defaultResponseProp=&defaultShowResponse topicListProp=&showTopics
object sight < Sense : ambienceProp=&brightness presenceProp=&sightPresence sizeProp=&sightSize thruProp=&seeThru
object sitting < Posture : setActorToPosture(2) tryMakingPosture(1)
object smell < Sense : presenceProp=&smellPresence sizeProp=&smellSize thruProp=&smellThru
object smellActionLister < roomSmellLister : isListed(1) showListEmpty(2)
object sound < Sense : presenceProp=&soundPresence sizeProp=&soundSize thruProp=&hearThru
object southDirection < CompassDirection : dirProp=&south sortingOrder=1100
object southeastDirection < CompassDirection : dirProp=&southeast sortingOrder=1600
object southwestDirection < CompassDirection : dirProp=&southwest sortingOrder=1700
object specialDescLister < ParagraphLister : isListed(1) listWith(1) showListItem(4)
object specialTopicHistory : checkHistory(1) historyList maxEntries=20 noteListing(1)
object specialTopicPreParser < StringPreParser : doParsing(2) processInputStr(1)
object standing < Posture : setActorToPosture(2) tryMakingPosture(1)
object starboardDirection < ShipboardDirection : dirProp=&starboard sortingOrder=7300
object statusLeftOutputStream < OutputStream : writeFromStream(1)
object statusLine : beginStatusLine(0) endStatusLine(1) getEstimatedHeightHtml(0) initBannerWindow(1) setColorScheme(0)
  showStatusHtml(0) showStatusLeft(0) showStatusLine(0) showStatusLineDaemon(0) showStatusRight(0) showStatusText(0)
  statusDispMode=nil
object statusRightOutputStream < OutputStream : buf_='' flushStream(0) writeFromStream(1)
object statusTagOutputStream < OutputStream : myInputManager=inputManager writeFromStream(1)
object statuslineBanner < BannerWindow : initBannerWindow(0) removeBanner(0) setColorScheme(0)
object statusroomStyleTag < HtmlStyleTag : htmlCloseText' htmlOpenText'
object statusscoreStyleTag < HtmlStyleTag : htmlCloseText' htmlOpenText'
object stringLister < SimpleLister : getArrangedListCardinality(3) showListItem(4)
object styleTagFilter < OutputFilter PreinitObject : execute(0) filterText(2) tagPattern tagTable=nil translateTag(1)
object tellAboutConvType < ConvType : defaultResponse(3) defaultResponseProp=&defaultTellResponse
  topicListProp=&tellTopics
object tipManager < InitObject PostRestoreObject PostUndoObject : execute(0) pendingTips showTips(0) shownTips=[]
object tipMode < BinarySettingsItem : isOn=true settingDesc settingID'
object tipStyleTag < StyleTag : closeText' openText'
object topMenuBanner < BannerWindow
object touch < Sense : canObjBeSensed(3) presenceProp=&touchPresence sizeProp=&touchSize thruProp=&touchThru
object touchObj < TouchObjCondition : sourceObj
object upDirection < VerticalDirection : dirProp=&up sortingOrder=3000
object verboseModeSettingsItem < BinarySettingsItem : isOn=true settingDesc settingID'
object westDirection < CompassDirection : dirProp=&west sortingOrder=1300
object yesConvType < ConvType : defaultResponse(3) defaultResponseProp=&defaultYesResponse topicListProp=&miscTopics
  unknownMsg=&sayYesMsg
object yesTopicObj
grammar commandPhrase ambiguousConj definiteConj
grammar firstCommandPhrase commandOnly
grammar predicate EmptySpecialTopic ParseDebug SpecialTopic
function _nestedAction(3+) _newAction(4+) _replaceAction(2+) _tryImplicitAction(4+) aHref(1+) aHrefAlt(3+) addToScore(2)
  adjustBrightness(2) aioClearScreen(0) aioInputDialog(5) aioInputEvent(1) aioInputFile(4) aioInputLineCancel(1)
  aioInputLineTimeout(1) aioLogInputEvent(1) aioMorePrompt(0) aioSay(1) aioSetLogFile(1+) callFromPOV(3+)
  callRoomAfterAction(1) callRoomBeforeAction(1) callWithSenseContext(3) checkHtmlMode(0) clearPOV(0) cls(0)
  evtCharForScript(1) execNestedAction(4) executeAction(5) executeCommand(4) failedRestoreOptions(0) findBestFacet(2)
  finishGame(1) finishGameMsg(2) getPOV(0) getPOVActor(0) getPOVActorDefault(1) getPOVDefault(1) getResolvedObjects(1)
  infiniteLoop(0) initDisplay(0) initUI(0) intToBinary(1) intToRoman(1) intersectNounLists(2) isListSubset(2) main(1)
  mainCommon(1+) mainRestore(2) nestedActionAgain(1) newActionObj(4+) nilToList(1) overrides(3) partitionList(2)
  popPOV(0) prepareNestedAction(3) processOptions(1) pushPOV(2) readMainCommand(1) readMainCommandTokens(1)
  readingEventScript(0) readingScript(0) remapAction(3) remapActionCreate(3) remapVerify(3) resolveAndReplaceAction(1)
  runGame(1) runScheduler(0) say(1) senseInfoTableSubset(2) setPOV(2) setPlayer(1) setRootPOV(2) showGrammar(2)
  showGrammarList(1) showGrammarWithCaption(2) spliceList(3) statusHTML(1) terminateUI(0) transparencyAdd(2)
  transparencyCompare(2) tryAskingForObject(5) tryOops(6) tryOopsMain(6) withActionEnv(3) withCommandTranscript(2)
  withParserGlobals(4) withQuotes(1)
property acknowledgeFootnoteStatus acknowledgeNotifyStatus acknowledgeTipStatus acknowledgeVerboseMode actionDobjAll
  actionDobjAskVague actionDobjBreak actionDobjClean actionDobjCleanWith actionDobjClimb actionDobjCut actionDobjDefault
  actionDobjDigWith actionDobjDrink actionDobjEnterOn actionDobjFasten actionDobjFastenTo actionDobjGiveTo
  actionDobjGoThrough actionDobjJumpOff actionDobjJumpOver actionDobjPlugInto actionDobjPour actionDobjPourInto
  actionDobjPourOnto actionDobjPutBehind actionDobjPutIn actionDobjPutOn actionDobjPutUnder actionDobjScrew
  actionDobjScrewWith actionDobjShowTo actionDobjTellVague actionDobjTurnWith actionDobjTypeLiteralOn actionDobjUnfasten
  actionDobjUnfastenFrom actionDobjUnplug actionDobjUnplugFrom actionDobjUnscrew actionDobjUnscrewWith actionIobjAll
  actionIobjAttackWith actionIobjBurnWith actionIobjCleanWith actionIobjCutWith actionIobjDefault actionIobjDigWith
  actionIobjFastenTo actionIobjMoveTo actionIobjMoveWith actionIobjPlugInto actionIobjPourInto actionIobjPourOnto
  actionIobjPushTravelClimbDown actionIobjPushTravelClimbUp actionIobjPushTravelEnter actionIobjPushTravelGetOutOf
  actionIobjPushTravelThrough actionIobjScrewWith actionIobjThrowAt actionIobjThrowTo actionIobjTurnWith
  actionIobjUnfastenFrom actionIobjUnplugFrom actionIobjUnscrewWith actorCannotSeeMsg actorHereGroupPrefix
  actorHereGroupSuffix actorInRemoteGroupPrefix actorInRemoteGroupSuffix actorInRemoteNestedRoom actorInRemoteRoom
  actorInRoom actorInRoomPosture actorInRoomStatus actorThereGroupPrefix actorThereGroupSuffix aft
  againCannotChangeActor againCannotTalkToTarget againNotPossible allInSameListState alreadyAttachedMsg
  alreadyBurningMsg alreadyClosedMsg alreadyFollowModeMsg alreadyHoldingMsg alreadyInLocMsg alreadyLockedMsg
  alreadyLyingMsg alreadyLyingOnMsg alreadyOpenMsg alreadyPulledMsg alreadyPushedMsg alreadyPutBehindMsg alreadyPutOnMsg
  alreadyPutUnderMsg alreadySittingMsg alreadySittingOnMsg alreadyStandingMsg alreadyStandingOnMsg alreadySwitchedOffMsg
  alreadySwitchedOnMsg alreadyTalkingTo alreadyUnlockedMsg alreadyWearingMsg announceAllDefaultObjects
  announceImplicitAction announceMoveToBag askUnknownWord askVagueMsg becomingTooLargeForActorMsg
  becomingTooLargeForContainerMsg buildOrigText cancelInputLine candleBurnedOut candleNotLitMsg candleOutOfFuelMsg
  cannotAddressMultiple cannotAskSelfForMsg cannotAskSelfMsg cannotAttachMsg cannotAttachToMsg cannotAttachToSelfMsg
  cannotBeWearingMsg cannotBoardMsg cannotBurnDobjWithMsg cannotBurnMsg cannotBurnWithMsg cannotChangeActor
  cannotCleanMsg cannotCleanWithMsg cannotClimbMsg cannotCloseMsg cannotConsultMsg cannotCutWithMsg cannotDetachFromMsg
  cannotDetachMsg cannotDetachPermanentMsg cannotDigMsg cannotDigWithMsg cannotDoFromHereMsg cannotDoFromMsg
  cannotDoThatMsg cannotDrinkMsg cannotEatMsg cannotEnterExitOnlyMsg cannotEnterHeldMsg cannotEnterMsg cannotEnterOnMsg
  cannotExtinguishMsg cannotFastenMsg cannotFastenToMsg cannotFindTopicMsg cannotFitIntoOpeningMsg
  cannotFitOutOfOpeningMsg cannotFlipMsg cannotFollowFromHereMsg cannotFollowSelfMsg cannotGetOffOfMsg
  cannotGiveToItselfMsg cannotGiveToMsg cannotGiveToSelfMsg cannotGoBackMsg cannotGoThatWayInDarkMsg
  cannotGoThatWayInVehicleMsg cannotGoThroughClosedDoorMsg cannotGoThroughMsg cannotHearMsg cannotJumpOffHereMsg
  cannotJumpOffMsg cannotJumpOverMsg cannotKissActorMsg cannotKissMsg cannotKissSelfMsg cannotLieOnMsg cannotLockWithMsg
  cannotLookBehindMsg cannotLookInClosedMsg cannotLookThroughMsg cannotLookUnderMsg cannotMoveActorMsg
  cannotMoveComponentMsg cannotMoveFixtureMsg cannotMoveHeavyMsg cannotMoveImmovableMsg cannotMovePersonMsg
  cannotMovePushableMsg cannotMoveThroughClosedMsg cannotMoveThroughContainerMsg cannotMoveWithMsg cannotOpenLockedMsg
  cannotOpenMsg cannotPlugInMsg cannotPlugInToMsg cannotPourIntoMsg cannotPourMsg cannotPourOntoMsg
  cannotPushObjectNestedMsg cannotPushObjectThatWayMsg cannotPushTravelMsg cannotPutActorMsg
  cannotPutBehindRestrictedMsg cannotPutBehindSelfMsg cannotPutComponentMsg cannotPutFixtureMsg cannotPutHeavyMsg
  cannotPutImmovableMsg cannotPutInDispenserMsg cannotPutInRestrictedMsg cannotPutOnRestrictedMsg cannotPutOnSelfMsg
  cannotPutPersonMsg cannotPutPushableMsg cannotPutUnderRestrictedMsg cannotPutUnderSelfMsg cannotReachContents
  cannotReachIntoOpeningMsg cannotReachObjectMsg cannotReachOutOfOpeningMsg cannotReachOutside cannotReachThroughMsg
  cannotRemoveHeldMsg cannotReturnToDispenserMsg cannotScrewMsg cannotScrewWithMsg cannotSetToMsg cannotShowToItselfMsg
  cannotShowToMsg cannotShowToSelfMsg cannotSitOnMsg cannotSleepMsg cannotSmellMsg cannotStandOnPathMsg cannotSwitchMsg
  cannotTakeActorMsg cannotTakeComponentMsg cannotTakeFixtureMsg cannotTakeHeavyMsg cannotTakeImmovableMsg
  cannotTakeLocationMsg cannotTakePersonMsg cannotTakePushableMsg cannotTalkTo cannotTalkToSelfMsg cannotTastePersonMsg
  cannotTellSelfMsg cannotThrowAtContentsMsg cannotThrowAtSelfMsg cannotThrowThroughMsg cannotThrowToMsg
  cannotTouchThroughClosedMsg cannotTouchThroughContainerMsg cannotTurnMsg cannotTurnOffMsg cannotTurnOnMsg
  cannotTurnWithMsg cannotTypeOnMsg cannotUnboardMsg cannotUnfastenFromMsg cannotUnfastenMsg cannotUnlockWithMsg
  cannotUnplugFromMsg cannotUnplugMsg cannotUnscrewMsg cannotUnscrewWithMsg checkDobjAll checkDobjAskAbout
  checkDobjAskFor checkDobjAskVague checkDobjAttack checkDobjAttackWith checkDobjBreak checkDobjBurn checkDobjClean
  checkDobjCleanWith checkDobjClimb checkDobjClose checkDobjConsult checkDobjConsultAbout checkDobjCut checkDobjCutWith
  checkDobjDefault checkDobjDetach checkDobjDig checkDobjDigWith checkDobjDoff checkDobjDrink checkDobjDrop checkDobjEat
  checkDobjEnterOn checkDobjExamine checkDobjFasten checkDobjFastenTo checkDobjFeel checkDobjFollow checkDobjGiveTo
  checkDobjGoThrough checkDobjJumpOff checkDobjJumpOver checkDobjKiss checkDobjLieOn checkDobjPlugIn checkDobjPlugInto
  checkDobjPour checkDobjPourInto checkDobjPourOnto checkDobjPull checkDobjPush checkDobjPushTravel checkDobjRead
  checkDobjScrew checkDobjScrewWith checkDobjSet checkDobjSitOn checkDobjStandOn checkDobjSwitch checkDobjTalkTo
  checkDobjTaste checkDobjTellVague checkDobjThrow checkDobjThrowAt checkDobjThrowDir checkDobjThrowTo checkDobjTurn
  checkDobjTurnOff checkDobjTurnOn checkDobjTurnWith checkDobjTypeLiteralOn checkDobjTypeOn checkDobjUnfasten
  checkDobjUnfastenFrom checkDobjUnplug checkDobjUnplugFrom checkDobjUnscrew checkDobjUnscrewWith checkDobjWear
  checkIobjAll checkIobjAttackWith checkIobjBurnWith checkIobjCleanWith checkIobjCutWith checkIobjDefault
  checkIobjDigWith checkIobjFastenTo checkIobjGiveTo checkIobjLockWith checkIobjMoveTo checkIobjMoveWith
  checkIobjPlugInto checkIobjPourInto checkIobjPourOnto checkIobjPushTravelClimbDown checkIobjPushTravelClimbUp
  checkIobjPushTravelEnter checkIobjPushTravelGetOutOf checkIobjPushTravelThrough checkIobjScrewWith checkIobjShowTo
  checkIobjThrowTo checkIobjTurnWith checkIobjUnfastenFrom checkIobjUnlockWith checkIobjUnplugFrom checkIobjUnscrewWith
  circularlyBehindMsg circularlyInMsg circularlyOnMsg circularlyUnderMsg closedMsg cmd1_ cmd2_ cmd_ commandFullScore
  commandInterruptionPrefix commandLookAround commandNotPresent commandNotUnderstood commandResultsEmpty
  commandResultsPrefix commandResultsSeparator commandResultsSuffix compareGroupItems complexResultsSeparator
  compositeMessage confirmQuit confirmRestart conj_ connectUI containerBecomingTooFullMsg containerTooFullMsg countName
  createFrame curMenu currentExitsSettings currentlyClosed currentlyLocked currentlyNoHints currentlyOpen
  currentlyUnlocked cutNoEffectMsg decorationNotImportantMsg defaultsFileNotSupported defaultsFileReadError
  defaultsFileWriteError deferToEntry dictComparator disambigEquivName disambigOrdinalOutOfRange distantDesc
  distantThingDesc distantThingSmellDesc distantThingSoundDesc dontThrowDirMsg doorClosesBehindMsg droppingObjMsg
  droppingSelfMsg east emptyCommandResponse enterSubMenu equivalenceKey exitsOnOffOkay explainCancelCommandLine
  explainExitsOnOff extraObjects filePromptFailed filePromptFailedMsg finishDeathMsg finishFailureMsg finishGameOverMsg
  finishVictoryMsg firstFootnote firstScoreChange flashlightOnButDarkMsg floorlessDropMsg flushWin
  followAlreadyHereInDarkMsg followAlreadyHereMsg followUnknownMsg footnoteRef fore formatXML foundKeyOnKeyringMsg
  foundNoKeyOnKeyringMsg fullScoreItemPoints getInputEvent getKeysXML getNewTokens getNextTopicXML getRecordingPrompt
  getReplayPrompt getResponseList getRestorePrompt getSavePrompt getScriptingPrompt getStringText getTopicXML getXML
  getval giveAlreadyHasMsg handsBecomingTooFullForMsg handsTooFullForMsg hasBackNameFlag hasDestNameFlag
  heardButNotSeenMsg hintsDone hintsNotPresent in initializeVocab inputFileScriptWarning inputFileScriptWarningButtons
  inputScriptFailed inputScriptOkay internalResultsSeparator intraCommandSeparator invalidCommandToken
  invalidFinishOption invalidStagingContainerActorMsg invalidStagingContainerMsg invalidStagingLocationMsg
  isPluralPossessive isWebTempFile keyDoesNotFitLockMsg keyNotDetachableMsg launcherGameID launcherUsername
  listerShowsDest litCandleDesc litMatchDesc literalMatch lockedMsg lookInVaporousMsg mainCommandPrompt matchNotLitMsg
  mentionFullScore menuInstructions menuKeyList menuNextChapter menuSysState menuTopicProgress missingActor
  missingLiteral missingObject moveNoEffectMsg moveToNoEffectMsg movedKeyToKeyringMsg movedKeysToKeyringMsg
  mustBeBurningMsg mustBeCarryingMsg mustBeClosedMsg mustBeEmptyMsg mustBeHoldingMsg mustBeInMsg mustBeOpenMsg
  mustBeStandingMsg mustBeUnlockedMsg mustBeVisibleMsg mustDetachMsg mustGetOnMsg mustLieOnMsg mustOpenDoorMsg
  mustSitOnMsg mustSpecifyTurnToMsg nestedRoomTooHighMsg nestedRoomTooHighToExitMsg newlyDarkMsg noAboutInfo
  noCommandForAgain noKeyNeededMsg noMatchDisambig noMatchForPluralPossessive noResponseFromMsg noRoomToLieMsg
  noRoomToSitMsg noRoomToStandMsg noSuchFootnote noTopicsNotTalking north northeast northwest notAContainerMsg
  notASurfaceMsg notAWeaponMsg notAddressableMsg notAttachedToMsg notCarryingMsg notDoffableMsg notFollowableMsg
  notInterestedMsg notOnPlatformMsg notOnboardShip notRestarting notTerminating notWearableMsg notWearingMsg
  notWithVaporousMsg noteMainRestore noteWithScript noteWithoutScript nothingBeyondDoorMsg nothingInsideMsg
  nothingThroughPassageMsg nothingToHearMsg nothingToSmellMsg noun npcDescMsg objBurnedOut objCannotHearActorMsg
  objNotForKeyringMsg obscuredDesc obscuredThingDesc obscuredThingSmellDesc obscuredThingSoundDesc offMsg
  okayAttachToMsg okayBurnCandleMsg okayBurnMatchMsg okayCloseMsg okayDetachFromMsg okayDoffMsg okayDropMsg okayEatMsg
  okayExtinguishCandleMsg okayExtinguishMatchMsg okayFollowInSightMsg okayFollowModeMsg okayJumpMsg okayLockMsg
  okayNotStandingOnMsg okayOpenMsg okayPostureChangeMsg okayPullLeverMsg okayPullSpringLeverMsg okayPushButtonMsg
  okayPushLeverMsg okayPushTravelMsg okayPutBehindMsg okayPutInMsg okayPutOnMsg okayPutUnderMsg okayQuitting
  okaySetToMsg okayTakeMsg okayTurnOffMsg okayTurnOnMsg okayTurnToMsg okayUnlockMsg okayWearMsg okayYellMsg onMsg
  onOrOff_ oopsMissingWord oopsOutOfContext openMsg openStatusMsg parserErrorString part_ pauseEnded pausePrompt
  pauseSaving port preCondDobjAll preCondDobjAskVague preCondDobjCut preCondDobjFollow preCondDobjJumpOff
  preCondDobjJumpOver preCondDobjSet preCondDobjTellVague preCondDobjThrow preCondDobjThrowDir preCondIobjAll
  preCondIobjMoveTo preCondIobjPushTravelClimbDown preCondIobjPushTravelClimbUp preCondIobjPushTravelEnter
  preCondIobjPushTravelGetOutOf preCondIobjPushTravelThrough preCondIobjShowTo preCondIobjTakeFrom preCondIobjThrowAt
  preCondIobjThrowTo pullNoEffectMsg pushNoEffectMsg putDestBehind putDestContainer putDestFloor putDestRoom
  putDestSurface putDestUnder puttingSelfMsg rearTooFullMsg recordOffIgnored recordOffOkay recordingCanceled
  recordingFailed recordingFailedException recordingOkay refuseCommand refuseCommandBusy remapDobjAskAbout
  remapDobjAskFor remapDobjAskVague remapDobjAttachTo remapDobjAttack remapDobjAttackWith remapDobjBreak remapDobjBurn
  remapDobjBurnWith remapDobjClean remapDobjCleanWith remapDobjConsult remapDobjConsultAbout remapDobjCut
  remapDobjCutWith remapDobjDetachFrom remapDobjDig remapDobjDigWith remapDobjDoff remapDobjDrink remapDobjDrop
  remapDobjEat remapDobjEnterOn remapDobjExamine remapDobjFasten remapDobjFastenTo remapDobjFeel remapDobjGiveTo
  remapDobjJumpOff remapDobjJumpOver remapDobjKiss remapDobjMove remapDobjMoveTo remapDobjMoveWith remapDobjPlugIn
  remapDobjPour remapDobjPourInto remapDobjPourOnto remapDobjPull remapDobjPush remapDobjPushTravel remapDobjPutBehind
  remapDobjPutIn remapDobjPutOn remapDobjPutUnder remapDobjRead remapDobjScrew remapDobjScrewWith remapDobjSet
  remapDobjSetTo remapDobjShowTo remapDobjSwitch remapDobjTake remapDobjTakeFrom remapDobjTalkTo remapDobjTaste
  remapDobjTellAbout remapDobjTellVague remapDobjThrow remapDobjThrowAt remapDobjThrowDir remapDobjThrowTo remapDobjTurn
  remapDobjTurnOff remapDobjTurnOn remapDobjTurnWith remapDobjTypeLiteralOn remapDobjTypeOn remapDobjUnfasten
  remapDobjUnfastenFrom remapDobjUnscrew remapDobjUnscrewWith remapDobjWear remapIobjAttackWith remapIobjBurnWith
  remapIobjCleanWith remapIobjCutWith remapIobjDigWith remapIobjFastenTo remapIobjGiveTo remapIobjLockWith
  remapIobjMoveTo remapIobjMoveWith remapIobjPourInto remapIobjPourOnto remapIobjPushTravelClimbDown
  remapIobjPushTravelClimbUp remapIobjPushTravelEnter remapIobjPushTravelGetOutOf remapIobjPushTravelThrough
  remapIobjScrewWith remapIobjShowTo remapIobjTakeFrom remapIobjThrowTo remapIobjTurnWith remapIobjUnfastenFrom
  remapIobjUnlockWith remapIobjUnscrewWith remoteDesc replayCanceled resize resolveAction resolveLiteral resolvedObjects
  restoreCanceled restoreCorruptedFile restoreFailed restoreFailedOnServer restoreInvalidFile restoreInvalidMatch
  restoreOkay restoredDefaults roomOkayPostureChangeMsg saveCanceled saveFailed saveFailedOnServer saveOkay
  savedDefaults sayDepartingWith sayDepartingWithGuide sayGoodbyeMsg sayHelloMsg sayNoMsg sayOpenDoorRemotely sayYesMsg
  scoreChange scoreNotPresent scriptOffIgnored scriptOffOkay scriptingCanceled scriptingFailed scriptingFailedException
  scriptingOkay scriptingOkayWebTemp sendEvent sendWinEvent setPronoun setPronounByType setPronounMulti setPronounObj
  setTitle setToInvalidMsg settingsItemSeparator shortFootnoteStatus shortNotifyStatus shortVerboseStatus
  shouldNotBreakMsg shouldNotThrowAtFloorMsg showFinishMsg showFootnoteStatus showFullScorePrefix showListState showMenu
  showMorePrompt showNotifyStatus showScoreMessage showScoreNoMaxMessage showScoreRankMessage shutdownWait
  silentImplicitAction singleActorRequired smellIsFromWithin smellIsFromWithout smelledButNotSeenMsg sorryHintsDisabled
  soundIsFromWithin soundIsFromWithout south southeast southwest specialTopicInactive stairwayNotDownMsg
  stairwayNotUpMsg starboard storageSID subLocation surfaceTooFullMsg systemActionToNPC takeFromNotBehindMsg
  takeFromNotInActorMsg takeFromNotInMsg takeFromNotOnMsg takeFromNotUnderMsg takenAndMovedToKeyringMsg takingSelfMsg
  tellVagueMsg textMenuMainPrompt textMenuTopicPrompt thingDescMsg thingFeelDesc thingSmellDescMsg thingSoundDescMsg
  thingTasteDesc throwCatchMsg throwFallMsg throwFallShortMsg throwHitFallMsg throwHitMsg throwShortMsg throwingSelfMsg
  timePassesMsg tipStatusShort tooDarkMsg tooDistanceMsg tooDistantMsg tooHeavyForActorMsg tooLargeForActorMsg
  tooLargeForRearMsg tooLargeForUndersideMsg topMenu topicMatch totalTooHeavyForMsg turnToInvalidMsg undersideTooFull
  undoFailed undoOkay unknownHowToLockMsg unknownHowToUnlockMsg unlitMatchDesc unlockRequiresKeyMsg unlockedMsg
  unthingNotHereMsg up uselessToAttackMsg vehicleCannotDoFromMsg verifyDobjCut verifyIobjAll verifyIobjMoveTo webNewUser
  west whereToGoMsg willNotCatchMsg willNotLetGoMsg wordIsUnknown write wrongAttachmentMsg wrongDetachmentMsg
`;
