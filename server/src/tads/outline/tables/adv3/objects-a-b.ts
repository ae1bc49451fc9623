export const OBJECTS_A_B = `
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
object bannerInit < InitObject : execute(0)
object bannerTracker < PostRestoreObject PostUndoObject : activeBanners_ addBanner(4) execute(0) removeBanner(1)
  restoreDisplayState(1) skipDescendants(1)
object bannerUITracker : activeBanners_ addBanner(9) getTracker(1) orderMatches(3) removeBanner(1) skipDescendants(1)
object basicDistinguisher < Distinguisher : canDistinguish(2)
object boredByeTopicObj
object browserGlobals : httpServer=nil logFile=nil logFileType=nil
object byeConvType < ConvType : defaultResponse(3) defaultResponseProp=&defaultGoodbyeResponse topicListProp=&miscTopics
  unknownMsg=&sayGoodbyeMsg
object byeTopicObj`;
