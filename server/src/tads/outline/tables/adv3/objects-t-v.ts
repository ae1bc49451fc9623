export const OBJECTS_T_V = `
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
object tellAboutConvType < ConvType : defaultResponse(3) defaultResponseProp=&defaultTellResponse
  topicListProp=&tellTopics
object tipManager < InitObject PostRestoreObject PostUndoObject : execute(0) pendingTips showTips(0) shownTips=[]
object tipMode < BinarySettingsItem : isOn=true settingDesc settingID'
object tipStyleTag < StyleTag : closeText' openText'
object topMenuBanner < BannerWindow
object touch < Sense : canObjBeSensed(3) presenceProp=&touchPresence sizeProp=&touchSize thruProp=&touchThru
object touchObj < TouchObjCondition : sourceObj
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
object upDirection < VerticalDirection : dirProp=&up sortingOrder=3000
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
object verboseModeSettingsItem < BinarySettingsItem : isOn=true settingDesc settingID'`;
