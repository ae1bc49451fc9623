export const OBJECTS_T_V = `
class TAction < Action : actionList=[] addVerifyResult(1) announceMultiAction=nil announceMultiCheck=true
  announceMultiVerify=nil aqinfo='' check(2) checkAction(1) checkPreCond(2) combineDuplicateObjects=true curDobj=nil
  curObj=nil doAction(0) doActionOnce(0) dqinfo='' execAction(1) execCycle(1) execResolvedAction(0) getAll(2)
  getMessageParam(1) haltOnMessageInCheck=true iqinfo='' lastVerifyMsg=nil makeScopeUniversal(0) reportAction(0)
  reportFailureAfterSuccess=nil reportList=[] requiresTouching(0+) reset(0) resolvedObjectsInScope(0)
  setResolvedObjects(1) verifyTab=nil
class TIAction < TAction : actionIobjProp=nil checkAction(1) checkIobjProp=nil curIobj=nil doActionOnce(0) execAction(1)
  execResolvedAction(0) getMessageParam(1) ioActionList=[] mmAction(2)- mmCheck(2)- preCondIobjProp=nil reportAction(0)
  requiresTouching(0+) reset(0) resolveIobjFirst=true resolvedObjectsInScope(0) setResolvedObjects(2) verIobjProp=nil
modify TadsObject : copyMethod(2+) moveMethod(2+) objToString(0)
object Take < TAction : actionDobjProp=&actionDobjTake advancedGroupHandling=reportFailureAfterSuccess allowAll=true
  announceMultiAction=nil baseActionClass=Take checkDobjProp=&checkDobjTake execGroup(1) getAll(2)
  preCondDobjProp=&preCondDobjTake remapDobjProp=&remapDobjTake reportDobjProp=&reportDobjTake
  reportFailureAfterSuccess=true verDobjProp=&verifyDobjTake
object TakeFrom < TIAction : actionDobjProp=&actionDobjTakeFrom actionIobjProp=&actionIobjTakeFrom allowAll=true
  baseActionClass=TakeFrom checkDobjProp=&checkDobjTakeFrom checkIobjProp=&checkIobjTakeFrom exec(1) getAll(2)
  preCondDobjProp=&preCondDobjTakeFrom preCondIobjProp=&preCondIobjTakeFrom remapDobjProp=&remapDobjTakeFrom
  remapIobjProp=&remapIobjTakeFrom reportAction(0) reportDobjProp=&reportDobjTakeFrom reportIobjProp=&reportIobjTakeFrom
  verDobjProp=&verifyDobjTakeFrom verIobjProp=&verifyIobjTakeFrom
object TakeOff < IAction : baseActionClass=TakeOff execAction(1)
object TalkAbout < TopicTAction : actionDobjProp=&actionDobjTalkAbout baseActionClass=TalkAbout
  checkDobjProp=&checkDobjTalkAbout isConversational=true preCondDobjProp=&preCondDobjTalkAbout
  remapDobjProp=&remapDobjTalkAbout reportDobjProp=&reportDobjTalkAbout unhides=IndirectObject
  verDobjProp=&verifyDobjTalkAbout
object TalkAboutImplicit < ImplicitConversationAction : baseActionClass=TalkAboutImplicit topicListProperty=&talkTopics
object TalkTo < TAction : actionDobjProp=&actionDobjTalkTo baseActionClass=TalkTo checkDobjProp=&checkDobjTalkTo
  isConversational=true preCondDobjProp=&preCondDobjTalkTo remapDobjProp=&remapDobjTalkTo
  reportDobjProp=&reportDobjTalkTo verDobjProp=&verifyDobjTalkTo
class TalkTopic < ActorTopicEntry : includeInList=[&talkTopics]
object Taste < TAction : actionDobjProp=&actionDobjTaste againRepeatsParse=nil announceMultiAction=true
  baseActionClass=Taste checkDobjProp=&checkDobjTaste getAll(2) preCondDobjProp=&preCondDobjTaste
  remapDobjProp=&remapDobjTaste reportDobjProp=&reportDobjTaste verDobjProp=&verifyDobjTaste
object TellAbout < TopicTAction : actionDobjProp=&actionDobjTellAbout baseActionClass=TellAbout
  checkDobjProp=&checkDobjTellAbout isConversational=true preCondDobjProp=&preCondDobjTellAbout
  remapDobjProp=&remapDobjTellAbout reportDobjProp=&reportDobjTellAbout unhides=IndirectObject
  verDobjProp=&verifyDobjTellAbout
object TellAboutImplicit < ImplicitConversationAction : baseActionClass=TellAboutImplicit topicListProperty=&tellTopics
class TellTalkShowTopic < ActorTopicEntry : includeInList=[&tellTopics,&talkTopics,&showTopics]
class TellTalkTopic < TalkTopic : includeInList=[&tellTopics,&talkTopics]
object TellTo < LiteralTAction : actionDobjProp=&actionDobjTellTo afterAction(0)- baseActionClass=TellTo
  checkDobjProp=&checkDobjTellTo exec(1) isConversational=true preCondDobjProp=&preCondDobjTellTo
  remapDobjProp=&remapDobjTellTo reportDobjProp=&reportDobjTellTo verDobjProp=&verifyDobjTellTo
class TellTopic < ActorTopicEntry : includeInList=[&tellTopics]
class TerminateCommandException < Exception
class Test : clearAssertBufferBeforeCmd=true getHolding(0) location=nil reportHolding=true reportMove=true
  restartBeforeTest=nil restoreStartStateAfterTest=nil run(0) testHolding=[] testList testName'
  testOrder=sourceTextOrder
object TestAll < SystemAction : baseActionClass=TestAll execAction(1)
object Them < Pronoun : matchObj(1) plural=true
object Themselves < ReflexivePronoun : pronoun=Them
class Thing < ReplaceRedirector Mentionable : actionMoveInto(1) actorAction(0)- actorAlreadyInMsg actorAlreadyOnMsg
  actorNotInMsg actorNotOnMsg addToAllContents(2) addToContents(1+) afterAction(0)- afterTravel(2)- allContents(0)
  allowImplicitSay=nil allowPourIntoMe=nil allowPourOntoMe=nil allowReachIn(1) allowReachOut(1) alreadyCleanMsg
  alreadyClosedMsg alreadyFastenedMsg alreadyHasMsg alreadyHeldMsg alreadyInMsg alreadyLitMsg alreadyLockedMsg
  alreadyMovedToMsg alreadyOffMsg alreadyOnMsg alreadyOpenMsg alreadyPresentMsg alreadyThereMsg alreadyWornMsg
  areContentsListedInExamine(0) autoGetInToReach=true autoGetOutToReach=true autoTakeOnFindHidden=isFixed autoUnlock=nil
  beforeAction(0)- beforeMovePushable(2) beforeTravel(2)- bulk=0 bulkCapacity=10000 byRoom(1) canAttachToMe=nil
  canAttackWithMe=nil canBurnWithMe=nil canCleanWithMe=nil canClimbDownMe=isClimbable canClimbUpMe=isClimbable
  canCutWithMe=nil canDetachFromMe=nil canDigWithMe=nil canDropContents=nil canEnterOnMe=nil canFastenToMe=nil
  canGoAlongMe=nil canGoThroughMe=nil canHear(1) canHearIn canHearOut canJumpOffMe canJumpOverMe=nil
  canLieOnMe=isBoardable canLockWithMe=canUnlockWithMe canLookBehindMe=true canLookThroughMe=true canLookUnderMe=true
  canMoveToMe=true canMoveWithMe=nil canPlugIntoMe=nil canPourIntoMe canPourOntoMe=true canPullTravel=canPushTravel
  canPushTravel=nil canPutBehindMe canPutInMe canPutUnderMe canReach(1) canReachIn canReachOut canScrewWithMe=nil
  canSee(1) canSeeIn canSeeOut canSetMeTo=nil canSitOnMe=isBoardable canSmell(1) canSmellIn canSmellOut
  canStandOnMe=isBoardable canSupply=nil canTalkTo(1) canTalkToMe=nil canThrowAtMe=true canThrowToMe=nil canTouch(1)
  canTurnMeTo=nil canTurnWithMe=nil canTypeOnMe=nil canUnfastenFromMe=nil canUnlockWithMe=nil
  canUnplugFromMe=canPlugIntoMe canUnscrewWithMe=canScrewWithMe canWriteOnMe=nil cannotAttachMsg cannotAttachToMsg
  cannotAttachToSelfMsg cannotAttackMsg cannotAttackWithMsg cannotAttackWithSelfMsg cannotBoardMsg cannotBoardSelfMsg
  cannotBreakMsg cannotBurnMsg cannotBurnWithMsg cannotCleanMsg cannotCleanWithMsg cannotClimbDownMsg cannotClimbMsg
  cannotCloseMsg cannotConsultMsg cannotCutMsg cannotCutWithMsg cannotCutWithSelfMsg cannotDetachFromMsg
  cannotDetachFromSelfMsg cannotDetachMsg cannotDigMsg cannotDigWithMsg cannotDigWithSelfMsg cannotDoffMsg=cannotWearMsg
  cannotDrinkMsg cannotDropMsg cannotEatMsg cannotEnterMsg cannotEnterOnMsg cannotExtinguishMsg cannotFastenMsg
  cannotFastenToMsg cannotFastenToSelfMsg cannotFeelMsg cannotFlipMsg cannotFollowMsg cannotFollowSelfMsg
  cannotGetInCarriedMsg cannotGetOnCarriedMsg cannotGiveToMsg cannotGiveToSelfMsg cannotGoAlongMsg cannotGoNearThereMsg
  cannotGoThroughMsg cannotJumpOffMsg cannotJumpOverMsg cannotJumpOverSelfMsg cannotKissMsg cannotLieOnMsg
  cannotLightMsg cannotLockWithMsg cannotLockWithSelfMsg cannotLookBehindMsg cannotLookThroughMsg cannotLookUnderMsg
  cannotMoveMsg cannotMoveToMsg cannotMoveToSelfMsg cannotMoveWithMsg cannotMoveWithSelfMsg cannotOpenMsg
  cannotPlugIntoMsg cannotPlugIntoSelfMsg cannotPlugMsg cannotPourIntoMsg cannotPourIntoSelfMsg cannotPourMsg
  cannotPourOntoMsg cannotPourOntoSelfMsg cannotPullMsg cannotPurloinContainerMsg cannotPurloinRoomMsg
  cannotPurloinSelfMsg cannotPushDownMsg cannotPushIntoMsg cannotPushMsg cannotPushOwnContainerMsg cannotPushThroughMsg
  cannotPushTravelMsg(0) cannotPushUpMsg cannotPushViaSelfMsg cannotPutBehindMsg cannotPutInMsg cannotPutInSelfMsg
  cannotPutMsg=cannotTakeMsg cannotPutOnMsg cannotPutUnderMsg cannotReachInMsg(2) cannotReachOutMsg(1) cannotReadMsg
  cannotRemoveMsg cannotScrewMsg cannotScrewWithMsg cannotScrewWithSelfMsg cannotSetMsg cannotSetToMsg cannotShowToMsg
  cannotShowToSelfMsg cannotSitOnMsg cannotSmellMsg cannotStandOnMsg cannotTakeFromSelfMsg cannotTakeMsg
  cannotTakeMyContainerMsg cannotTakeSelfMsg cannotTalkToMsg cannotTalkToSelfMsg cannotTasteMsg cannotThrowAtMsg
  cannotThrowAtSelfMsg cannotThrowMsg cannotThrowToMsg cannotThrowToSelfMsg cannotTurnMsg cannotTurnToMsg
  cannotTurnWithMsg cannotTurnWithSelfMsg cannotTypeOnMsg cannotUnfastenFromMsg cannotUnfastenFromSelfMsg
  cannotUnfastenMsg cannotUnlockWithMsg cannotUnlockWithSelfMsg cannotUnplugFromMsg cannotUnplugFromSelfMsg
  cannotUnplugMsg cannotUnscrewMsg cannotUnscrewWithMsg cannotUnscrewWithSelfMsg cannotWearMsg cannotWriteOnMsg
  cantMoveAwayFromSelfMsg cantSpecialActionMsg checkAttackMsg=nil checkFeelMsg=nil checkInsert(1) checkKissMsg=nil
  checkPushTravel(0) checkReach(1)- checkReachIn(1+) checkRemove(1) checkRoomToHold(0) checkSetting(1)- childLocType(1)
  circularlyInMsg collectiveGroups=nil combineDuplicateObjects=true commonContainingParent(1) commonInteriorParent(1)
  contType=Outside containerPath(1) containerPathBlock(3) contents=[] contentsListed=true
  contentsListedInExamine=contentsListed contentsListedInLook=contentsListed contentsListedInSearch=true
  contentsSublisted=contentsListed contentsVisibleFrom(1) curSetting='' currentInterlocutor=nil darkDesc(0) darkName
  decorationActions=[Examine,GoTo,GoNear] desc="" describeMovePushable(2) describePushTravel(1) directChildParent(1)
  directlyHeld directlyIn directlyWorn discover(0+) distinguishByContents=nil doPushTravel(1) dontNeedCleaningObjMsg
  dropItemsBehind=true dropItemsUnder=true dropLocation=self enclosing examineListed=isListed
  examineLister=descContentsLister examineStatus(0) examined=nil exitLocation=location extContents familiar=nil
  feelDesc=nil filterResolveList(3) findHidden(2) findHiddenDest findPlausibleKey(0+) firstContainerPathBlock(3)
  fitsLength(1) fluidName=theName forget(1) futileToAttackMsg futileToKissMsg=nil getBulkHiddenBehind getBulkHiddenIn
  getBulkHiddenUnder getBulkWithin(0) getCarriedBulk(0) getFacets=[] getLocationHistory(0) getOutToJump=true
  getOutermostRoom getPreviousLocation(0) getStatuslineExitsHeight(0) globalParamName=nil groupOrder=listOrder
  handleCommand(1) hasSeen(1) hearNothingMsg hiddenBehind=[] hiddenIn=[] hiddenUnder=[] hideFromAll(1) inDarkDesc=nil
  indirectLockableMsg informedAbout(1) informedNameTab=nil initSpecialDesc=nil initiallyKnowsAbout=nil intContents
  interiorDesc=desc interiorParent(0) inventoryListed=isListed isAttachable=nil isAttackable=nil isAudibleFrom(1)
  isBoardable=nil isBreakable=true isBurnable=nil isChild(2) isClean=nil isCleanable=true isClimbable=nil
  isCloseable=isOpenable isConsultable=nil isCuttable=nil isDecoration=nil isDetachable=nil isDiggable=nil
  isDirectChild(2) isDirectlyHeldBy(1) isDirectlyIn(1) isDirectlyWornBy(1) isDoffable=isWearable isDrinkable=nil
  isDroppable=true isEdible=nil isEnterable=nil isExtinguishable=true isFastenable=nil isFastened=nil isFeelable=true
  isFixed=isDecoration isFlippable=isSwitchable isFollowable=nil isHeldBy(1) isHidden=nil isIlluminated(0) isIn(1)
  isInitialPlayerChar=nil isInterior(1) isKissable=true isLightable=nil isListed isLit=nil isLocked isMoveable isOn=nil
  isOpen isOpenable=nil isOrIsIn(1) isOutside(1) isPlayerChar isPlugable=nil isPourable=nil isProminentNoise=true
  isProminentSmell=true isPullable=true isPushable=true isReadable isReadableFrom(1) isRemoveable=isTakeable
  isScrewable=nil isSettable=nil isSmellable=true isSmellableFrom(1) isSmellproof=true isSoundproof=nil isSwitchable=nil
  isTakeable isTasteable=true isThereALightSourceIn(1) isThrowable isTransparent=nil isTurnable=true isUnfastenable=nil
  isUnplugable=isPlugable isUnscrewable=isScrewable isVehicle=nil isVisibleFrom(1) isWearable=nil isWornBy(1)
  keyDoesntWorkMsg keyList=nil keyNotNeededMsg kissRank=80 known knownKeyList=nil knownProp=&familiar knowsAbout(1)
  lastSeenAt=nil length=nil lieOnScore=100 listContents(0+) listOrder=100 listRemoteContents(3) listSubcontentsOf(1+)
  listWith=nil listableContents listableContentsOf(1) listenDesc=nil litWithin(0) locType(0) location=nil
  locationHistory=nil locationHistoryLength=nil locationWhich(1) lockability lockedMsg lookAroundWithin(0) lookBehindMsg
  lookInMsg lookListed=isListed lookThroughMsg lookUnderMsg makeCleaned(1) makeFastened(1) makeLit(1) makeLocked(1)
  makeMovedTo(1) makeOn(1) makeOpen(1) makeSetting(1) makeWorn(1) markInventoryAsSeen=true matchPullOnly=nil
  matchPushOnly=nil maxBulkHiddenBehind=100 maxBulkHiddenIn=100 maxBulkHiddenUnder=100 maxItemsCarried=100000
  maxLength=length maxSingleBulk=bulkCapacity mentioned=nil moveHidden(2) moveInto(1) moveMLIntoAdd(1) moveMLOutOf(1)
  moveNoEffectMsg moved=nil movedTo=nil mustBeCleanedWith=nil myInventoryLister myLookBehindLister=lookInLister
  myLookInLister=lookInLister myLookUnderLister=lookInLister myOpeningContentsLister=openingContentsLister
  myThoughtManager=nil myWornLister=wornLister needsCleaning=nil noLongerTalkingToAnyoneMsg noNeedToCleanMsg
  nominalContents=nil nominalOwner(0) notFastenedMsg notHoldingMsg notImportantMsg notInMsg notLitMsg notLockableMsg
  notLockedMsg notMovedToMsg notSwitchableMsg notTalkingToAnyoneMsg notWornMsg noteSeen(0) notifyInsert(1)-
  notifyRemove(1)- notionalContents(0) objInPrep objIntoPrep okayCleanMsg okayGetOutOfMsg okayLockMsg' okayOpenMsg'
  okayPushIntoMsg okayPushOutOfMsg okaySetMsg okayUnlockMsg' openStatusReportable opened=nil outermostParent(0)
  outermostVisibleParent(0) ownedBy(1) owner=[] ownsContents paraBrksBtwnSubcontents partOfYouMsg
  pcListedInLook=contentsListedInLook postureDesc='' preAction(1)- preCondActor=[objAudible]
  preCondDobjAskAbout=[canTalkToObj] preCondDobjAskFor=[canTalkToObj] preCondDobjAttach=[touchObj]
  preCondDobjAttachTo=[touchObj] preCondDobjAttack=[touchObj] preCondDobjAttackWith=[touchObj]
  preCondDobjBoard=[touchObj,actorInStagingLocation] preCondDobjBreak=[touchObj] preCondDobjBurn=[touchObj]
  preCondDobjBurnWith=[touchObj] preCondDobjClean=[touchObj] preCondDobjCleanWith=[touchObj] preCondDobjClimb=[touchObj]
  preCondDobjClimbDown=[touchObj] preCondDobjClimbUp=[touchObj] preCondDobjClose=[touchObj]
  preCondDobjConsultAbout=[touchObj] preCondDobjCut=[touchObj] preCondDobjCutWith=[touchObj]
  preCondDobjDetach=[touchObj] preCondDobjDetachFrom=[touchObj] preCondDobjDig=[touchObj] preCondDobjDigWith=[touchObj]
  preCondDobjDrink=[touchObj] preCondDobjDrop=[touchObj,objNotWorn,objCarried] preCondDobjEat=[objHeld]
  preCondDobjEnter=[touchObj,containerOpen,actorInStagingLocation] preCondDobjEnterOn=[touchObj]
  preCondDobjExamine=[objVisible] preCondDobjExtinguish=[touchObj] preCondDobjFasten=[touchObj]
  preCondDobjFastenTo=[objHeld] preCondDobjFeel=[touchObj] preCondDobjFollow=[objVisible]
  preCondDobjGetOff=[actorOutOfSubNested] preCondDobjGetOutOf=[containerOpen,actorOutOfSubNested]
  preCondDobjGiveTo=[objHeld,objNotWorn] preCondDobjGiveToImplicit=[objHeld] preCondDobjGoAlong=[touchObj]
  preCondDobjGoThrough=[touchObj] preCondDobjJumpOff=[touchObj] preCondDobjJumpOver=[touchObj]
  preCondDobjKiss=[touchObj] preCondDobjLight=[touchObj] preCondDobjListenTo=[objAudible]
  preCondDobjLock=[objClosed,touchObj] preCondDobjLockWith=[objClosed,touchObj]
  preCondDobjLookBehind=[objVisible,touchObj] preCondDobjLookIn=[objVisible,containerInteriorVisible]
  preCondDobjLookThrough=[objVisible] preCondDobjLookUnder=[objVisible,touchObj] preCondDobjMove=[touchObj]
  preCondDobjMoveAwayFrom=[touchObj] preCondDobjMoveTo preCondDobjMoveWith=[touchObj] preCondDobjOpen
  preCondDobjPlugIn=[touchObj] preCondDobjPlugInto=[touchObj] preCondDobjPour=[touchObj] preCondDobjPourInto=[touchObj]
  preCondDobjPourOnto=[touchObj] preCondDobjPull=[touchObj] preCondDobjPush=[touchObj]
  preCondDobjPushTravelClimbDown=[touchObj] preCondDobjPushTravelClimbUp=[touchObj]
  preCondDobjPushTravelDir=[touchObj,travelPermitted] preCondDobjPushTravelEnter=[touchObj]
  preCondDobjPushTravelGetOutOf=[touchObj] preCondDobjPushTravelThrough=[touchObj]
  preCondDobjPutBehind=[objHeld,objNotWorn] preCondDobjPutIn=[objHeld,objNotWorn] preCondDobjPutOn=[objHeld,objNotWorn]
  preCondDobjPutUnder=[objHeld,objNotWorn] preCondDobjQueryAbout=[canTalkToObj] preCondDobjRead=[objVisible]
  preCondDobjSayTo=[canTalkToObj] preCondDobjScrew=[touchObj] preCondDobjScrewWith=[touchObj] preCondDobjSet=[touchObj]
  preCondDobjSetTo=[touchObj] preCondDobjShowTo preCondDobjShowToImplicit preCondDobjSmellSomething=[objSmellable]
  preCondDobjSwitchOff=[touchObj] preCondDobjSwitchOn=[touchObj] preCondDobjTake=[touchObj]
  preCondDobjTalkAbout=[canTalkToObj] preCondDobjTalkTo=[canTalkToObj] preCondDobjTaste=[touchObj]
  preCondDobjTellAbout=[canTalkToObj] preCondDobjThrow=[objHeld,objNotWorn] preCondDobjThrowAt=[objHeld,objNotWorn]
  preCondDobjThrowDir=[objHeld,objNotWorn] preCondDobjThrowTo=[objHeld,objNotWorn] preCondDobjTurn=[touchObj]
  preCondDobjTurnTo=[touchObj] preCondDobjTurnWith=[touchObj] preCondDobjTypeOn=[touchObj]
  preCondDobjTypeOnVague=[touchObj] preCondDobjUnfasten=[touchObj] preCondDobjUnfastenFrom=[touchObj]
  preCondDobjUnlock=[touchObj] preCondDobjUnlockWith=[touchObj] preCondDobjUnplug=[touchObj]
  preCondDobjUnplugFrom=[touchObj] preCondDobjUnscrew=[touchObj] preCondDobjUnscrewWith=[touchObj]
  preCondDobjWear=[objHeld] preCondDobjWriteOn=[touchObj] preCondIobjAttachTo=[touchObj] preCondIobjAttackWith=[objHeld]
  preCondIobjBurnWith=[objHeld] preCondIobjCleanWith=[objHeld] preCondIobjCutWith=[objHeld] preCondIobjDigWith=[objHeld]
  preCondIobjFastenTo=[touchObj] preCondIobjGiveTo=[touchObj] preCondIobjLockWith=[touchObj]
  preCondIobjMoveTo=[touchObj] preCondIobjMoveWith=[objHeld] preCondIobjPlugInto=[touchObj]
  preCondIobjPourInto=[touchObj] preCondIobjPourOnto=[touchObj]
  preCondIobjPushTravelClimbDown=[travelPermitted,touchObj] preCondIobjPushTravelClimbUp=[travelPermitted,touchObj]
  preCondIobjPushTravelEnter=[containerOpen] preCondIobjPushTravelGetOutOf=[touchObj]
  preCondIobjPushTravelThrough=[travelPermitted,touchObj] preCondIobjPutBehind=[touchObj]
  preCondIobjPutIn=[containerInteriorAccessible,touchObj] preCondIobjPutOn=[touchObj] preCondIobjPutUnder=[touchObj]
  preCondIobjScrewWith=[objHeld] preCondIobjShowTo=[touchObj] preCondIobjTakeFrom=[touchObj]
  preCondIobjThrowAt=[objVisible] preCondIobjThrowTo=[objVisible] preCondIobjTurnWith=[objHeld]
  preCondIobjUnfastenFrom=[touchObj] preCondIobjUnlockWith=[touchObj] preCondIobjUnplugFrom=[]
  preCondIobjUnscrewWith=[objHeld] preinitThing(0) pullNoEffectMsg pushNoEffectMsg pushTravelRevealItems(0)
  reachBlockedMsg(1) readDesc=nil recognizableInDark=nil remapActor=nil remapBehind=nil remapDobjBoard=remapOn
  remapDobjEnter=remapIn remapDobjGetOff=remapOn remapDobjGetOutOf=remapIn remapDobjLookBehind=remapBehind
  remapDobjLookIn=remapIn remapDobjLookUnder=remapUnder remapIn=nil remapIobjPourInto=remapIn remapIobjPourOnto=remapOn
  remapIobjPutBehind=remapBehind remapIobjPutIn=remapIn remapIobjPutOn=remapOn remapIobjPutUnder=remapUnder remapOn=nil
  remapProps=[&remapOn,&remapIn,&remapUnder,&remapBehind] remapUnder=nil remoteInitSpecialDesc(1) remoteObjInName(1)
  remoteSpecialDesc(1) removeFromContents(1+) revealOnMove(0) roomContentsLister=lookLister roomHeadline(1)
  roomSubContentsLister=lookContentsLister roomTitle=name sayDontKnowHowToGetThere(0) sayDontKnowHowToReach(0)
  sayFindHidden(2) sayPushTravel(1) scoreObject(4) searchListed=isListed seen=nil seenProp=&seen setHasSeen(1)
  setInformed(1+) setKnown(0) setKnowsAbout(1+) setSeen(0) shinesOut(0) shouldBeBroken=nil shouldNotBreakMsg
  shouldNotPourIntoMsg shouldNotPourOntoMsg showConnectedMiscContents(1)- showFirstConnectedSpecials(1)-
  showRemoteSpecialDesc(1) showSecondConnectedSpecials(1)- showSpecialDesc(0) showStatuslineExits(0) sightSize=medium
  sitOnScore=100 smellDesc=nil smellNothingMsg smellSize=medium soundSize=medium specialDesc=nil
  specialDescBeforeContents specialDescListWith=nil specialDescOrder=100 stagingLocation=exitLocation standOnScore=100
  stateDesc='' statusName(1) tasteDesc=nil throwFallsShortMsg tooDarkToSeeMsg tooFarAwayMsg(0) tooFarAwayToHearMsg
  tooFarAwayToReadMsg tooFarAwayToSeeDetailMsg tooFarAwayToSmellMsg totalBulkIn(1) traceContainerPath(4)
  trackRoomsOnly=true trackedLocation travelVia(1+) tryCheck(1) turnNoEffectMsg unmention(1) unmentionRemoteContents(0)-
  updateLocationHistory(1) useInitSpecialDesc useInteriorDesc=nil useKey_=nil useSpecialDesc=true verifyActor(0)
  verifyPushTravel(1) verobj=self viaMode='' visibleInDark=nil vocabLikelihood=0 withKeyMsg wornBy=nil wouldBeLitFor(1)
  Dobj.AskAbout/v Dobj.AskFor/v Dobj.Attach/av Dobj.AttachTo/v Dobj.Attack/crv Dobj.AttackWith/rv Dobj.Board/acrv
  Dobj.Break/v Dobj.Burn/v Dobj.BurnWith/v Dobj.Clean/arv Dobj.CleanWith/arv Dobj.Climb/v Dobj.ClimbDown/v
  Dobj.ClimbUp/v Dobj.Close/amrv Dobj.ConsultAbout/v Dobj.Cut/av Dobj.CutWith/v Dobj.Default/v Dobj.Detach/v
  Dobj.DetachFrom/v Dobj.Dig/av Dobj.DigWith/v Dobj.Doff/acrv Dobj.Drink/v Dobj.Drop/arv Dobj.Eat/arv Dobj.Enter/acrv
  Dobj.EnterOn/v Dobj.Examine/aCv Dobj.Extinguish/arv Dobj.Fasten/arv Dobj.FastenTo/v Dobj.Feel/acv Dobj.Flip/v
  Dobj.Follow/v Dobj.GetOff/arv Dobj.GetOutOf/arv Dobj.GiveTo/rv Dobj.GiveToImplicit/arv Dobj.GoAlong/v Dobj.GoNear/av
  Dobj.GoThrough/v Dobj.GoTo/av Dobj.JumpOff/arv Dobj.JumpOver/v Dobj.Kiss/acrv Dobj.LieIn/acpmrv Dobj.LieOn/acpmrv
  Dobj.Light/arv Dobj.ListenTo/a Dobj.Lock/acmrv Dobj.LockWith/mv Dobj.LookBehind/av Dobj.LookIn/acv Dobj.LookThrough/av
  Dobj.LookUnder/av Dobj.Move/Arv Dobj.MoveAwayFrom/arv Dobj.MoveTo/arv Dobj.MoveWith/Arv Dobj.Open/acmrv Dobj.PlugIn/v
  Dobj.PlugInto/v Dobj.Pour/v Dobj.PourInto/v Dobj.PourOnto/v Dobj.Pull/rv Dobj.Purloin/aCrv Dobj.Push/rv
  Dobj.PushTravelClimbDown/av Dobj.PushTravelClimbUp/av Dobj.PushTravelDir/c Dobj.PushTravelEnter/v
  Dobj.PushTravelGetOutOf/v Dobj.PushTravelThrough/av Dobj.PutBehind/Arv Dobj.PutIn/Arv Dobj.PutOn/Arv Dobj.PutUnder/Arv
  Dobj.QueryAbout/v Dobj.Read/av Dobj.Remove/v Dobj.SayTo/v Dobj.Screw/v Dobj.ScrewWith/v Dobj.Search/acpmrv Dobj.Set/v
  Dobj.SetTo/acrv Dobj.ShowTo/r Dobj.ShowToImplicit/arv Dobj.SitIn/acpmrv Dobj.SitOn/acpmrv Dobj.SmellSomething/av
  Dobj.SpecialAction/v Dobj.StandIn/acpmrv Dobj.StandOn/acpmrv Dobj.Strike/acpmrv Dobj.SwitchOff/arv Dobj.SwitchOn/arv
  Dobj.SwitchVague/arv Dobj.Take/acrv Dobj.TakeFrom/acpmrv Dobj.TalkAbout/v Dobj.TalkTo/v Dobj.Taste/av Dobj.TellAbout/v
  Dobj.Throw/arv Dobj.ThrowAt/Av Dobj.ThrowDir/arv Dobj.ThrowTo/v Dobj.Touch/acpmrv Dobj.Turn/rv Dobj.TurnTo/acrv
  Dobj.TurnWith/rv Dobj.TypeOn/v Dobj.TypeOnVague/av Dobj.Unfasten/v Dobj.UnfastenFrom/v Dobj.Unlock/acmrv
  Dobj.UnlockWith/mv Dobj.Unplug/v Dobj.UnplugFrom/v Dobj.Unscrew/v Dobj.UnscrewWith/v Dobj.Wear/arv Dobj.WriteOn/v
  Iobj.AttachTo/v Iobj.AttackWith/v Iobj.BurnWith/v Iobj.CleanWith/v Iobj.CutWith/v Iobj.Default/v Iobj.DetachFrom/v
  Iobj.DigWith/v Iobj.FastenTo/v Iobj.GiveTo/v Iobj.LockWith/v Iobj.MoveAwayFrom/v Iobj.MoveTo/v Iobj.MoveWith/v
  Iobj.PlugInto/v Iobj.PourInto/v Iobj.PourOnto/v Iobj.PushTravelClimbDown/cv Iobj.PushTravelClimbUp/cv
  Iobj.PushTravelEnter/acv Iobj.PushTravelGetOutOf/av Iobj.PushTravelThrough/cv Iobj.PutBehind/acv Iobj.PutIn/acv
  Iobj.PutOn/acv Iobj.PutUnder/acv Iobj.ScrewWith/v Iobj.ShowTo/v Iobj.TakeFrom/v Iobj.ThrowAt/arv Iobj.ThrowTo/v
  Iobj.TurnWith/v Iobj.UnfastenFrom/v Iobj.UnlockWith/v Iobj.UnplugFrom/v Iobj.UnscrewWith/v
object Think < IAction : baseActionClass=Think execAction(1) ruleBook=nil sayDefaultThought(0)
object ThinkAbout < TopicAction : againRepeatsParse=nil baseActionClass=ThinkAbout execAction(1) noThought unhides=true
class Thought < TopicEntry : handleResponse(0) includeInList=[&thoughtList]
class ThoughtManager < PreinitObject TopicDatabase : execute(0) getActor handleTopic(1) noThoughtMsg thinker=nil
  thoughtList=[]
object Through < ViaType
object Throw < TAction : actionDobjProp=&actionDobjThrow baseActionClass=Throw checkDobjProp=&checkDobjThrow getAll(2)
  preCondDobjProp=&preCondDobjThrow remapDobjProp=&remapDobjThrow reportDobjProp=&reportDobjThrow
  verDobjProp=&verifyDobjThrow
object ThrowAt < TIAction : actionDobjProp=&actionDobjThrowAt actionIobjProp=&actionIobjThrowAt baseActionClass=ThrowAt
  checkDobjProp=&checkDobjThrowAt checkIobjProp=&checkIobjThrowAt preCondDobjProp=&preCondDobjThrowAt
  preCondIobjProp=&preCondIobjThrowAt remapDobjProp=&remapDobjThrowAt remapIobjProp=&remapIobjThrowAt
  reportDobjProp=&reportDobjThrowAt reportIobjProp=&reportIobjThrowAt resolveIobjFirst=nil
  verDobjProp=&verifyDobjThrowAt verIobjProp=&verifyIobjThrowAt
object ThrowDir < TAction : actionDobjProp=&actionDobjThrowDir againRepeatsParse=nil baseActionClass=ThrowDir
  checkDobjProp=&checkDobjThrowDir direction=nil execAction(1) preCondDobjProp=&preCondDobjThrowDir
  remapDobjProp=&remapDobjThrowDir reportDobjProp=&reportDobjThrowDir verDobjProp=&verifyDobjThrowDir
object ThrowTo < TIAction : actionDobjProp=&actionDobjThrowTo actionIobjProp=&actionIobjThrowTo baseActionClass=ThrowTo
  checkDobjProp=&checkDobjThrowTo checkIobjProp=&checkIobjThrowTo preCondDobjProp=&preCondDobjThrowTo
  preCondIobjProp=&preCondIobjThrowTo remapDobjProp=&remapDobjThrowTo remapIobjProp=&remapIobjThrowTo
  reportDobjProp=&reportDobjThrowTo reportIobjProp=&reportIobjThrowTo resolveIobjFirst=nil
  verDobjProp=&verifyDobjThrowTo verIobjProp=&verifyIobjThrowTo
class Tip : desc=nil isShown=nil makeShown(0+) shouldShow showTip(0) showTipDesc(0)
object TipsOff < SystemAction : baseActionClass=TipsOff execAction(1)
object TipsOn < SystemAction : baseActionClass=TipsOn execAction(1)
object ToggleDisambigEnumeration < SystemAction : baseActionClass=ToggleDisambigEnumeration execAction(1)
class TopHintMenu < HintMenu PreinitObject : execute(0)
class Topic < Mentionable : construct(1) familiar=true getTopicText(0) known newlyCreated=nil setKnown(0)
class TopicAction < IAction : curTopic=nil exec(1)
class TopicDatabase : addTopic(1) getBestMatch(2)
class TopicEntry : active=isActive addTopic(1) factText(1+) getActor includeInList=[] informFact(1+) informNewFact(2+)
  initializeTopicEntry(0) interpret(2) isActive=true matchExactCase=nil matchObj=nil matchPattern=nil matchScore=100
  matchTopic(1) narrator=nil qualifiedDesc(4) revealFact(1+) revealNewFact(2+) scoreBoost=0 scoreBooster(0)
  topicMatched=nil topicResponse(0)
class TopicGroup : activated active addTopic(1) contents=[] convKeys=nil curiosityAroused getActor isActive=true
  nodeActive(0) scoreBoost=0 scoreBooster(0)
class TopicNounProduction < Production : npClass=TopicPhrase
class TopicPhrase < NounPhrase : matchNameScope(2) matchVocab(1) selectObjects(1)
class TopicTAction < TAction : curIobj=nil curTopic=nil execAction(1) resolvePronouns(0) topicIsGrammaticalIobj=true
  verify(2+)
object Topics < SystemAction : afterAction(0)- baseActionClass=Topics execAction(1)
object Touch < TAction : actionDobjProp=&actionDobjTouch againRepeatsParse=nil announceMultiAction=true
  baseActionClass=Touch checkDobjProp=&checkDobjTouch getAll(2) preCondDobjProp=&preCondDobjTouch
  remapDobjProp=&remapDobjTouch reportDobjProp=&reportDobjTouch verDobjProp=&verifyDobjTouch
class TouchTopic < MiscTopic : impliesGreeting=nil includeInList=[&miscTopics] isConversational=nil
  matchObj=touchTopicObj
object Travel < TravelAction : direction
class TravelAction < Action : baseActionClass=TravelAction canUndo=true checkActionPreconditions(0) direction=nil
  displayStrRet(5) doTravel(0) doTravelViaConn(1) doVisibleTravel(1) execAction(1) execCycle(1) execResolvedAction(0)
  getOutOfNested(1) noteRetval(5)- outOfNestedInstead(0) predefinedDirection=nil
class TravelBarrier : canTravelerPass(2) checkTravelBarrier(2) explainTravelBarrier(1+)-
class TravelConnector : PushTravelVia=PushTravelThrough afterTravelNotifications(1) beforeTravelNotifications(1)
  canTravelerPass(1) checkPushTravel(0) checkTravelBarriers(1) connectorApparent(0+) destination=nil execTravel(3)
  exitLocation(1)- explainTBParams=1 explainTravelBarrier(2)- getApparentDestination(1) getDepartingDirection(1)
  getDestination(1) getTraveler(1) hasBeenTraversedBy(1) isConnectorApparent isConnectorListed=isConnectorVisible
  isConnectorVisible(0) isDestinationKnown(0) isOpen=true nilBlocksTravel=true noteTraversal(1)
  preCondDobjGoThrough=[travelPermitted] preCondDobjTravelVia=[travelPermitted]
  preCondIobjPushTravelThrough=[travelPermitted] sayActorFollowing(2) sayDeparting(1) sayNoDestination(0)
  sayNotInStagingLocation(1) setTravelPosture(0) stagingLocations=nil suppressTravelDescForPushTravel=true
  transmitsLight=true travelBarriers=nil travelDesc(0) travelNotificationList=[] travelVia(1) traversalMsg(0) traversed
  traversedBy=[] Dobj.TravelVia/a Iobj.PushTravelThrough/cV
object TravelVia < TAction : actionDobjProp=&actionDobjTravelVia baseActionClass=TravelVia
  checkDobjProp=&checkDobjTravelVia preCondDobjProp=&preCondDobjTravelVia remapDobjProp=&remapDobjTravelVia
  reportDobjProp=&reportDobjTravelVia verDobjProp=&verifyDobjTravelVia
object Turn < TAction : actionDobjProp=&actionDobjTurn againRepeatsParse=nil baseActionClass=Turn
  checkDobjProp=&checkDobjTurn preCondDobjProp=&preCondDobjTurn remapDobjProp=&remapDobjTurn
  reportDobjProp=&reportDobjTurn verDobjProp=&verifyDobjTurn
object TurnTo < LiteralTAction : actionDobjProp=&actionDobjTurnTo baseActionClass=TurnTo checkDobjProp=&checkDobjTurnTo
  preCondDobjProp=&preCondDobjTurnTo remapDobjProp=&remapDobjTurnTo reportDobjProp=&reportDobjTurnTo
  verDobjProp=&verifyDobjTurnTo
object TurnWith < TIAction : actionDobjProp=&actionDobjTurnWith actionIobjProp=&actionIobjTurnWith againRepeatsParse=nil
  baseActionClass=TurnWith checkDobjProp=&checkDobjTurnWith checkIobjProp=&checkIobjTurnWith
  preCondDobjProp=&preCondDobjTurnWith preCondIobjProp=&preCondIobjTurnWith remapDobjProp=&remapDobjTurnWith
  remapIobjProp=&remapIobjTurnWith reportDobjProp=&reportDobjTurnWith reportIobjProp=&reportIobjTurnWith
  resolveIobjFirst=nil verDobjProp=&verifyDobjTurnWith verIobjProp=&verifyIobjTurnWith
object Type < LiteralAction : againRepeatsParse=nil baseActionClass=Type execAction(1)
object TypeOn < LiteralTAction : actionDobjProp=&actionDobjTypeOn againRepeatsParse=nil baseActionClass=TypeOn
  checkDobjProp=&checkDobjTypeOn doActionOnce(0) preCondDobjProp=&preCondDobjTypeOn remapDobjProp=&remapDobjTypeOn
  reportDobjProp=&reportDobjTypeOn verDobjProp=&verifyDobjTypeOn
object TypeOnVague < TAction : actionDobjProp=&actionDobjTypeOnVague baseActionClass=TypeOnVague
  checkDobjProp=&checkDobjTypeOnVague preCondDobjProp=&preCondDobjTypeOnVague remapDobjProp=&remapDobjTypeOnVague
  reportDobjProp=&reportDobjTypeOnVague verDobjProp=&verifyDobjTypeOnVague
object TypeVague < IAction : baseActionClass=TypeVague execAction(1)
object testInit < InitObject : execute(0) testRestart=true
object thingPreinit < PreinitObject : execBeforeMe execute(0)
object tipMode : isOn=true
object tipStyleTag < StyleTag : closeText' openText'
object topMenuBanner < BannerWindow
object touchObj < PreCondition : checkPreCondition(2) preCondOrder=80 verifyPreCondition(1)
object touchTopicObj
object travelPermitted < PreCondition : checkPreCondition(2) preCondOrder=50
object typographicalOutputFilter < OutputFilter : abbrevPat abbreviations' eosPattern filterText(2) isActive=true
  sentenceSpacer'
object Under < ExtLocType : listOrder=30
class Underside < Thing : contType=Under
object Undo < SystemAction : baseActionClass=Undo execAction(1)
object Unfasten < TAction : actionDobjProp=&actionDobjUnfasten baseActionClass=Unfasten checkDobjProp=&checkDobjUnfasten
  preCondDobjProp=&preCondDobjUnfasten remapDobjProp=&remapDobjUnfasten reportDobjProp=&reportDobjUnfasten
  verDobjProp=&verifyDobjUnfasten
object UnfastenFrom < TIAction : actionDobjProp=&actionDobjUnfastenFrom actionIobjProp=&actionIobjUnfastenFrom
  baseActionClass=UnfastenFrom checkDobjProp=&checkDobjUnfastenFrom checkIobjProp=&checkIobjUnfastenFrom
  preCondDobjProp=&preCondDobjUnfastenFrom preCondIobjProp=&preCondIobjUnfastenFrom remapDobjProp=&remapDobjUnfastenFrom
  remapIobjProp=&remapIobjUnfastenFrom reportDobjProp=&reportDobjUnfastenFrom reportIobjProp=&reportIobjUnfastenFrom
  verDobjProp=&verifyDobjUnfastenFrom verIobjProp=&verifyIobjUnfastenFrom
class UnknownWordError < ParseError : badWord=nil construct(1) display(0)
class UnlistedProxyConnector < TravelConnector : afterTravelNotifications(1)- beforeTravelNotifications(1)- construct(1)
  getApparentDestination(1) getDestination(1) isConnectorListed=nil isConnectorVisible=true
  preCondDobjGoThrough=[travelPermitted] proxyForConnector(1) proxyForProp travelVia(1) Dobj.GoThrough/a
class UnlistedTravelConnector < TravelConnector : isConnectorListed=nil
object Unlock < TAction : actionDobjProp=&actionDobjUnlock baseActionClass=Unlock checkDobjProp=&checkDobjUnlock
  preCondDobjProp=&preCondDobjUnlock remapDobjProp=&remapDobjUnlock reportDobjProp=&reportDobjUnlock
  verDobjProp=&verifyDobjUnlock
object UnlockWith < TIAction : actionDobjProp=&actionDobjUnlockWith actionIobjProp=&actionIobjUnlockWith
  baseActionClass=UnlockWith checkDobjProp=&checkDobjUnlockWith checkIobjProp=&checkIobjUnlockWith
  preCondDobjProp=&preCondDobjUnlockWith preCondIobjProp=&preCondIobjUnlockWith remapDobjProp=&remapDobjUnlockWith
  remapIobjProp=&remapIobjUnlockWith reportDobjProp=&reportDobjUnlockWith reportIobjProp=&reportIobjUnlockWith
  resolveIobjFirst=nil verDobjProp=&verifyDobjUnlockWith verIobjProp=&verifyIobjUnlockWith
class UnmatchedActorError < ResolutionError : display(0)
class UnmatchedNounError < ActorResolutionError : display(0)
object Unplug < TAction : actionDobjProp=&actionDobjUnplug baseActionClass=Unplug checkDobjProp=&checkDobjUnplug
  preCondDobjProp=&preCondDobjUnplug remapDobjProp=&remapDobjUnplug reportDobjProp=&reportDobjUnplug
  verDobjProp=&verifyDobjUnplug
object UnplugFrom < TIAction : actionDobjProp=&actionDobjUnplugFrom actionIobjProp=&actionIobjUnplugFrom
  baseActionClass=UnplugFrom checkDobjProp=&checkDobjUnplugFrom checkIobjProp=&checkIobjUnplugFrom
  preCondDobjProp=&preCondDobjUnplugFrom preCondIobjProp=&preCondIobjUnplugFrom remapDobjProp=&remapDobjUnplugFrom
  remapIobjProp=&remapIobjUnplugFrom reportDobjProp=&reportDobjUnplugFrom reportIobjProp=&reportIobjUnplugFrom
  verDobjProp=&verifyDobjUnplugFrom verIobjProp=&verifyIobjUnplugFrom
object Unqualified < Determiner
object Unscrew < TAction : actionDobjProp=&actionDobjUnscrew baseActionClass=Unscrew checkDobjProp=&checkDobjUnscrew
  preCondDobjProp=&preCondDobjUnscrew remapDobjProp=&remapDobjUnscrew reportDobjProp=&reportDobjUnscrew
  verDobjProp=&verifyDobjUnscrew
object UnscrewWith < TIAction : actionDobjProp=&actionDobjUnscrewWith actionIobjProp=&actionIobjUnscrewWith
  baseActionClass=UnscrewWith checkDobjProp=&checkDobjUnscrewWith checkIobjProp=&checkIobjUnscrewWith
  preCondDobjProp=&preCondDobjUnscrewWith preCondIobjProp=&preCondIobjUnscrewWith remapDobjProp=&remapDobjUnscrewWith
  remapIobjProp=&remapIobjUnscrewWith reportDobjProp=&reportDobjUnscrewWith reportIobjProp=&reportIobjUnscrewWith
  resolveIobjFirst=nil verDobjProp=&verifyDobjUnscrewWith verIobjProp=&verifyIobjUnscrewWith
class Unthing < Decoration : checkReach(1) decorationActions=[] filterResolveList(3) handleCommand(1) hideFromAll(1)
  notHereMsg=notImportantMsg notImportantMsg preinitThing(0) unObject=nil vocabLikelihood Dobj.Default/v Iobj.Default/v
object Up < ViaType
object Us < Pronoun : resolve(0)
object undoTip < Tip : desc(0)
object unknownDest_ < Room
object upDir < Direction : arrivalName departureName dirProp=&up name opposite=downDir sortingOrder=2100
object VagueTravel < IAction : baseActionClass=VagueTravel execAction(1)
class VarDest : calcDest(0)- currentDest=nil destination(0) lastTurn=0
modify Vector : clear(0) find(1) getTop(0) groupSort(1) isEmpty(0) pop(0) push(1) shift(0) shuffle(0) unshift(1)
class VerbProduction < Production : answerMissing(2)- build(2) isActive=true priority=50 visitProd(3)
class VerbTense : name=nil
object Verbose < SystemAction : baseActionClass=Verbose execAction(1)
class VerifyResult : allowAction=true allowImplicit=true construct(4+) errMsg='' myObj=nil resultRank=0
object Version < SystemAction : baseActionClass=Version execAction(1)
class ViaType : prep=''
class VocabWord : construct(2) posFlags=0 strengthFlags=0 wordStr=nil
object varDest_ < Room`;
