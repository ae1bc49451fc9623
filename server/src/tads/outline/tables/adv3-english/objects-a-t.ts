export const OBJECTS_A_T = `
modify Action : announceAllDefaultObjects(1)- announceDefaultObject(3) getImplicitPhrase(1) getInfPhrase(0)
  getParticiplePhrase(0) getQuestionInf(1) getVerbPhrase(2) noMatch(3) objListPronoun(1) resolveAction(2) spPrefix(1)
  spSuffix(1) verbFlags=0 whatObj(1)- whatTranslate(1)
modify Actor : aName(0) aNameObj(0) canMatch3rdPerson canMatchHer canMatchHim canMatchIt canMatchThem
  conjugateRegularVerb(1) conjugationSelector(0) itIsContraction(0) itNom(0) itObj(0) itPossAdj(0) itPossNoun(0)
  itReflexive(0) name=itNom nameIsnt(0) pronounSelector(0) setPossAnaphorObj(1) setPronoun(1) setPronounByType(2)
  setPronounMulti(0+) setPronounObj(1) thatIsContraction(0) thatNom(0) thatObj(0) theName(0) theNameObj(0)
  theNamePossAdj(0) theNamePossNoun(0) travelerName(1) verbEndingEs(0) verbEndingIes(0) verbEndingS(0) verbToBe(0)
  verbToHave(0) verbWas(0)
class AdjPhraseWithVocab < NounPhraseWithVocab : addNounMatchList(4) adjVocabProp=&adj_
modify AskConnector : travelObjsPhrase'
object aboardVehicleLister < Lister : isListed(1) showListPrefixWide(3) showListSuffixWide(3)
object actorHoldingDescInventoryListerLong < actorInventoryLister : showInventoryCarryingOnly(2) showInventoryEmpty(1)-
  showInventoryLongLists(3) showInventoryShortLists(3) showInventoryWearingOnly(2)
object actorHoldingDescInventoryListerShort < actorInventoryLister : showInventoryCarryingOnly(2) showInventoryEmpty(1)-
  showInventoryLongLists(3) showInventoryShortLists(3) showInventoryWearingOnly(2)
object actorInventoryLister < DividedInventoryLister : countPhrases(1) phraseSepPat showCombinedInventoryList(3)
  showInventoryCarryingOnly(2) showInventoryEmpty(1) showInventoryLongLists(3) showInventoryShortLists(3)
  showInventoryWearingOnly(2) showListContentsPrefixTall(3) showListEmpty(2) showListPrefixTall(3)
object actorSingleInventoryLister < InventoryLister : showListContentsPrefixTall(3) showListEmpty(2)
  showListPrefixTall(3) showListPrefixWide(3) showListSuffixWide(3)
modify aftDirection : backToPrefix' name='aft' sayArriving(1) sayDeparting(1)
object askingImpCtx < tryingImpCtx
class BaseContentsLister < Lister : showListContentsPrefixTall(3) showListPrefixTall(3) showListPrefixWide(3)
  showListSuffixWide(3)
class BaseInlineContentsLister < ContentsLister : showListEmpty(2)- showListPrefixWide(3) showListSuffixWide(3)
class BaseRearContentsLister < BaseContentsLister
class BaseSurfaceContentsLister < BaseContentsLister
class BaseThingContentsLister < Lister : showListContentsPrefixTall(3) showListPrefixTall(3) showListPrefixWide(3)
  showListSuffixWide(3)
class BaseUndersideContentsLister < BaseContentsLister
modify BasicChair : actorInPrep' actorOutOfPrep' objInPrep'
modify BasicPlatform : actorInPrep' actorOutOfPrep' objInPrep'
modify Booth : actorInPrep' actorOutOfPrep' objInPrep'
modify basicDistinguisher : aName(1) countName(2) name(1) theName(1)
class ChildNameAsOther : actorInAName actorInName actorInPrep actorIntoName actorIntoPrep actorOutOfName actorOutOfPrep
  childInName(1) childInNameGen(2) childInNameWithOwner(1) objInPrep
modify CompassDirection : sayArriving(1) sayDeparting(1)
class CustomRoomLister < Lister : construct(2) prefixStr=nil showListPrefixTall(3) showListPrefixWide(3)
  showListSuffixWide(3) suffixStr=nil
object cmdTokenizer < Tokenizer : acceptAbbrTok(1) buildOrigText(1) patAlphaDashAlpha patPunct patSpelledTens
  patSpelledUnits rules_ tokCvtAbbr(3) tokCvtApostropheS(3) tokCvtPluralApostrophe(3) tokCvtSpelledNumber(3)
modify DefaultWall : name='wall' noun='wall' plural='walls'
modify Direction : sayArriving(1) sayDeparting(1)
class DisambigOrdProd < DisambigProd : resolveNouns(2) selectByOrdinal(3)
modify DisambigResolver : resolvePronounAntecedent(4)
class DisambigVocabProd < DisambigProd
object darkRoomLister < Lister : showListPrefixTall(3) showListPrefixWide(3) showListSuffixWide(3)
modify defaultCeiling : name='ceiling' noun='ceiling''roof'
modify defaultEastWall : adjective='e''east' name'
modify defaultFloor : name='floor' noun='floor''ground'
object defaultGetVerbPhraseContext < GetVerbPhraseContext : setPronounObj(1)-
modify defaultGround : name='ground' noun='ground''floor'
modify defaultNorthWall : adjective='n''north' name'
modify defaultSky : name='sky' noun='sky'
modify defaultSouthWall : adjective='s''south' name'
modify defaultWestWall : adjective='w''west' name'
modify downDirection : backToPrefix' name='down'
class EnTravelVia < TravelViaAction : verbPhrase'
class ExitLister < Lister : hasBackNameFlag hasDestNameFlag isListed(1) listCardinality(1) listerShowsDest=true
  nextCustomFlag showListItem(4) showListItemDirName(2) showListPrefixWide(3) showListSeparator(3) showListSuffixWide(3)
modify eastDirection : backToPrefix' name='east'
object enterOnWhatAsker < ResolveAsker : askMissingObject(3)
object equivalentStateLister < Lister : isListed(1) listCardinality(1) showListItem(4) showListPrefixWide(3)
  showListSeparator(3) showListSuffixWide(3)
object exitsTip < Tip
object explicitExitLister < ExitLister : showListEmpty(2)
modify Floor : actorInPrep' actorOutOfPrep' childInNameGen(2) objInPrep'
modify finishOptionAmusing : desc" responseChar' responseKeyword'
modify finishOptionCredits : desc" responseChar' responseKeyword'
modify finishOptionFullScore : desc" responseChar' responseKeyword'
modify finishOptionQuit : desc" responseChar' responseKeyword'
modify finishOptionRestart : desc" responseChar' responseKeyword'
modify finishOptionRestore : desc" responseChar' responseKeyword'
modify finishOptionUndo : desc" responseChar' responseKeyword'
object finishOptionsLister < Lister : isListed(1) listCardinality(1) showListItem(4) showListPrefixWide(3)
  showListSeparator(3) showListSuffixWide(3)
object footnotesTip < Tip
modify foreDirection : backToPrefix' name='fore' sayArriving(1) sayDeparting(1)
object fullScoreTip < Tip
modify GameInfoModuleID : languageCode'
modify GameMainDef : parserTruncLength=6 usePastTense=nil
class GetVerbPhraseContext : isObjPronoun(1) objNameObj(1) pronounObj=nil setPronounObj(1)
class ImplicitAnnouncementContext : buildImplicitAnnouncement(1) getVerbCtx=nil isInList=nil isInSublist=nil
  useInfPhrase=nil
class InstructionsAction < SystemAction : allRequiredVerbsDisclosed=nil baseActionClass=InstructionsAction
  conversationAbbr" conversationInstructions" conversationVerbs crueltyLevel=1 customVerbs=[] execSystemAction(0)
  includeInUndo=nil isRealTime=nil isRepeatable=nil showAbbrevChapter(0) showAdvancedCmdChapter(0)
  showAmbiguousCmdChapter(0) showCommandsChapter(0) showConversationChapter(0) showInstructions(0) showObjectsChapter(0)
  showSaveRestoreChapter(0) showSpecialCmdChapter(0) showTimeChapter(0) showTipsChapter(0) showTravelChapter(0)
  showUnknownWordsChapter(0) truncationLength=6
modify InteractiveResolver : getReflexiveBinding(1) resolvePronounAntecedent(4) resolvePronounAsTargetActor(1)
object implicitAnnouncementGrouper : compositeMessage(1) keepAllFailures=nil
modify inDirection : backToPrefix' name='in'
object inlineListingContentsLister < BaseInlineContentsLister : showListPrefixWide(3)
object keyringExamineContentsLister < DescContentsLister : showListEmpty(2) showListPrefixWide(3) showListSuffixWide(3)
object keyringInlineContentsLister < inlineListingContentsLister : showListPrefixWide(3) showListSuffixWide(3)
modify LightSource : adjective='lit''unlit' aNameLit(0) nameLit pluralNameLit theNameLit
class ListImpCtx < ImplicitAnnouncementContext GetVerbPhraseContext : baseCtx=nil buildImplicitAnnouncement(1)
  getVerbCtx=self isInList=true setBaseCtx(1) useInfPhrase
modify LiteralAction : getQuestionInf(1) getVerbPhrase(2) verbPhrase' whatObj(1)
modify LiteralTAction : announceDefaultObject(3) getOtherMessageObjectPronoun(1) getQuestionInf(1) getVerbPhrase(2)
  whatObj(1)
class LookWhereContentsLister < DescContentsLister : showListEmpty(2)
object langMessageBuilder < MessageBuilder : fixedTenseProp_=nil generateMessage(1) getTargetProp(3) langRewriteParam(1)
  lastSubjectName_=nil lastSubject_=nil paramList_ pastEnding_=nil patEndOfSentence patIdObjApostS patIdObjSlashIdApostS
  patParamWithExclam patSSlashLetterEd patSpecial patTenseSwitching processOrig(1) processResult(1)
object languageGlobals : decimalPointCharacter' dictComparator=nil digitGroupSeparator' setStringComparator(1)
object libMessages < MessageHelper : acknowledgeFootnoteStatus(1) acknowledgeNotifyStatus(1) acknowledgeTipStatus(1)
  acknowledgeVerboseMode(1) actorHereGroupPrefix(2) actorHereGroupSuffix(2) actorInGroupPrefix(3) actorInGroupSuffix(3)
  actorInRemoteGroupPrefix(5) actorInRemoteGroupSuffix(5) actorInRemoteNestedRoom(4) actorInRemoteRoom(3) actorInRoom(2)
  actorInRoomPosture(2) actorInRoomStatus(2) actorThereGroupPrefix(4) actorThereGroupSuffix(4) againCannotChangeActor(0)
  againCannotTalkToTarget(2) againNotPossible(1) allInSameListState(2) alreadyTalkingTo(2) announceAmbigActionObject(3)
  announceDefaultObject(4) announceImplicitAction(2) announceMoveToBag(2) announceMultiActionObject(3)
  announceRemappedAction(1) basicScoreChange(1) candleBurnedOut(1) cannotReachContents(2) cannotReachObject(1)
  cannotReachOutside(2) cannotTalkTo(2) closedMsg(1) commandFullScore' commandInterruptionPrefix' commandLookAround'
  commandNotPresent" commandResultsEmpty commandResultsPrefix' commandResultsSeparator' commandResultsSuffix=''
  complexResultsSeparator' confirmQuit(0) confirmRestart(0) currentExitsSettings(2) currentlyClosed' currentlyLocked'
  currentlyNoHints' currentlyOpen' currentlyUnlocked' defaultsFileNotSupported" defaultsFileReadError(1)
  defaultsFileWriteError" dimReadDesc(1) distantThingDesc(1) distantThingSmellDesc(1) distantThingSoundDesc(1)
  dlgButtonCancel' dlgButtonNo' dlgButtonOk' dlgButtonYes' dlgTitleError' dlgTitleInfo' dlgTitleNone' dlgTitleQuestion'
  dlgTitleWarning' emptyCommandResponse" exitsOnOffOkay(2) explainExitsOnOff(0) filePromptFailed(0)
  filePromptFailedMsg(1) finishDeathMsg' finishFailureMsg finishGameOverMsg' finishVictoryMsg firstFootnote(0)
  firstScoreChange(1) footnoteRef(1) fullScoreItemPoints(1) getRecordingPrompt' getReplayPrompt' getRestorePrompt'
  getSavePrompt' getScriptingPrompt' hintsDisabled' hintsDone' hintsNotPresent' inputFileScriptWarning(2)
  inputFileScriptWarningButtons inputScriptFailed" inputScriptFailedException(1) inputScriptOkay(1)
  internalResultsSeparator' intraCommandSeparator' invalidCommandToken(1) invalidFinishOption(1) listSepEnd"
  listSepMiddle" listSepTwo" litCandleDesc(1) litMatchDesc(1) lockedMsg(1) longListSepEnd" longListSepMiddle"
  longListSepTwo" mainCommandPrompt(1) makeSentence(1) matchBurnedOut(1) mentionFullScore(0) menuInstructions(2)
  menuKeyList menuLongTopicEnd' menuNextChapter(4) menuTopicListEnd' menuTopicProgress(2) nextMenuTopicLink'
  noAboutInfo" noCommandForAgain(0) noSuchFootnote(1) noTopicsNotTalking" notOnboardShip" notRestarting(0)
  notTerminating(0) noteMainRestore(0) noteWithScript" noteWithoutScript" noteWithoutScriptWarning" objBurnedOut(1)
  obscuredReadDesc(1) obscuredThingDesc(2) obscuredThingSmellDesc(2) obscuredThingSoundDesc(2) offMsg(1)
  offerOopsNote=true okayQuitting(0)- onMsg(1) oopsMissingWord" oopsNote(0) oopsOutOfContext" openMsg(1)
  openStatusMsg(1) parserErrorString(2) pauseEnded(0) pausePrompt(0) pauseSaving(0) pcDesc(1) prevMenuLink'
  putDestBehind(1) putDestContainer(1) putDestFloor(1) putDestRoom(1) putDestSurface(1) putDestUnder(1)
  recordOffIgnored" recordOffOkay" recordingCanceled" recordingFailed" recordingFailedException(1) recordingOkay"
  replayCanceled" restoreCanceled(0) restoreCorruptedFile(0) restoreFailed(1) restoreFailedOnServer(1)
  restoreInvalidFile(0) restoreInvalidMatch(0) restoreOkay(0) restoredDefaults(0) roomActorHereDesc(1)
  roomActorPostureDesc(1) roomActorStatus(1) roomActorThereDesc(1) roomDarkDesc" roomDarkName' saveCanceled(0)
  saveFailed(1) saveFailedOnServer(1) saveOkay(0) savedDefaults(0) sayArriving(1) sayArrivingDir(2)
  sayArrivingDownStairs(2) sayArrivingLocally(2) sayArrivingShipDir(2) sayArrivingThroughPassage(2)
  sayArrivingUpStairs(2) sayArrivingViaPath(2) sayDeparting(1) sayDepartingAft(1) sayDepartingDir(2)
  sayDepartingDownStairs(2) sayDepartingFore(1) sayDepartingLocally(2) sayDepartingShipDir(2)
  sayDepartingThroughPassage(2) sayDepartingUpStairs(2) sayDepartingViaPath(2) sayDepartingWith(2)
  sayDepartingWithGuide(2) sayOpenDoorRemotely(2) sayTravelingRemotely(2) scoreChange(1) scoreNotPresent"
  scriptOffIgnored" scriptOffOkay" scriptingCanceled" scriptingFailed" scriptingFailedException(1) scriptingOkay(0)
  scriptingOkayWebTemp(0) settingsItemSeparator" shortFootnoteStatus(1) shortNotifyStatus(1) shortVerboseStatus(1)
  showCredit(2) showFinishMsg(1) showFootnoteStatus(1) showFullScorePrefix" showHintWarning" showListState(1)
  showNotifyStatus(1) showScoreMessage(3) showScoreNoMaxMessage(2) showScoreRankMessage(1) showVersion(2)
  silentImplicitAction(2) smellDescSeparator(0) smellIsFromWithin(2) smellIsFromWithout(2) sorryHintsDisabled'
  soundDescSeparator(0) soundIsFromWithin(2) soundIsFromWithout(2) systemActionToNPC(0) textMenuMainPrompt(1)
  textMenuTopicPrompt(0) thingFeelDesc(1) thingTasteDesc(1) tipStatusShort(1) undoFailed(0) undoOkay(2)
  unlitMatchDesc(1) unlockedMsg(1) webNewUser(1) webUploadTooBig' whomPronoun'
object lightSourceStateOff < ThingState : stateTokens
object lightSourceStateOn < ThingState : stateTokens
modify litUnlitDistinguisher : aName(1) countName(2) name(1) theName(1)
modify locationDistinguisher : aName(1) countName(2) name(1) notePrompt(1) theName(1)
object lookAroundExitLister < ExitLister : showListPrefixWide(3)
object lookAroundTerseExitLister < ExitLister : listerShowsDest=nil showListItem(4) showListPrefixWide(3)
  showListSeparator(3) showListSuffixWide(3)
modify lying : msgVerbIPast' msgVerbIPresent' msgVerbTPast' msgVerbTPresent' participle'
class MajorAttachmentLister < SimpleAttachmentLister : isListed(1) showListPrefixWide(3) showListSuffixWide(3)
modify Matchstick : Dobj.Light/acpmv Dobj.Strike/acpmv
class MessageHelper : askDisambigList(4) shortTIMsg(2) shortTMsg(2)
object matchStateLit < ThingState : stateTokens
object matchStateUnlit < ThingState : stateTokens
class NameAsOther : aDisambigName aName aNameObj aNameOwnerLoc(1) conjugateRegularVerb(1) countDisambigName(1)
  countName(1) countNameOwnerLoc(2) disambigEquivName disambigName isHer isHim isIt isMassNoun isPlural isProperName
  isQualifiedName itIs itIsContraction itNom itObj itPossAdj itPossNoun itReflexive itVerb(1) listName name nameDoes
  nameIs nameIsnt nameSays nameSees nameVerb(1) notePromptByOwnerLoc(1) notePromptByPossAdj(0) pluralName targetObj=nil
  thatIsContraction thatNom thatObj theDisambigName theName theNameObj theNameOwnerLoc(1) theNamePossAdj theNamePossNoun
  theNameWithOwner verbCan verbCannot verbCant verbEndingEs verbEndingIes verbEndingS verbEndingSD verbEndingSEd
  verbMust verbToBe verbToCome verbToDo verbToGo verbToHave verbToLeave verbToSay verbToSee verbWas verbWill verbWont
class NameAsParent < NameAsOther : targetObj=lexicalParent
class NounWordProd < NounPhraseWithVocab : getAdjustedTokens(0) getNounText(0) getVocabMatchList(3)
class NumberProd < BasicProd : getStrVal(0) getval(0)
modify northDirection : backToPrefix' name='north'
modify northeastDirection : backToPrefix' name='northeast'
modify northwestDirection : backToPrefix' name='northwest'
object npcActionMessages < playerActionMessages : alreadyFollowModeMsg' cannotAskSelfForMsg' cannotAskSelfMsg'
  cannotGiveToSelfMsg' cannotJumpOffHereMsg' cannotMoveComponentMsg(1) cannotMoveFixtureMsg' cannotMoveHeavyMsg'
  cannotMoveImmovableMsg' cannotPutHeavyMsg' cannotShowToSelfMsg' cannotTakeHeavyMsg' cannotTalkToSelfMsg'
  cannotTellSelfMsg' containerTooFullMsg(2) keyDoesNotFitLockMsg' moveNoEffectMsg moveToNoEffectMsg'
  objNotForKeyringMsg' okayAttachToMsg' okayCloseMsg' okayDetachFromMsg' okayDoffMsg' okayDropMsg'
  okayExtinguishCandleMsg' okayFollowModeMsg' okayLockMsg' okayNotStandingOnMsg' okayOpenMsg' okayPostureChangeMsg(1)
  okayPushButtonMsg' okayPutBehindMsg' okayPutInMsg' okayPutOnMsg' okayPutUnderMsg' okayTakeMsg' okayTurnOffMsg'
  okayTurnOnMsg' okayTurnToMsg(1) okayUnlockMsg' okayWearMsg' pullNoEffectMsg pushNoEffectMsg
  roomOkayPostureChangeMsg(2) shouldNotBreakMsg' surfaceTooFullMsg(2) takeFromNotBehindMsg' takeFromNotInMsg'
  takeFromNotOnMsg' takeFromNotUnderMsg' timePassesMsg' tooLargeForContainerMsg(2) tooLargeForRearMsg(2)
  tooLargeForUndersideMsg(2) whereToGoMsg'
object npcDeferredMessages
object npcDeferredMessagesDirect < npcDeferredMessages : ambiguousNounPhrase(4) askMissingObject(3)
  commandNotUnderstood(1) emptyNounPhrase(1) insufficientQuantity(4) noMatchCannotSee(2) noMatchForAll(1)
  noMatchForAllBut(1) noMatchNotAware(2) singleObjectRequired(2) uniqueObjectRequired(3) wordIsUnknown(2)
  zeroQuantity(2)
object npcMessages < playerMessages : ambiguousNounPhrase(4) askMissingObject(3) commandNotHeard(1)
  insufficientQuantity(4) missingLiteral(3) missingObject(3) noMatchCannotSee(2) noMatchForAll(1) noMatchForAllBut(1)
  noMatchNotAware(2)
object npcMessagesDirect < npcMessages : ambiguousNounPhrase(4) askDisambig(7) askMissingObject(3) askUnknownWord(2)
  disambigOrdinalOutOfRange(3) insufficientQuantity(4) missingLiteral(3) missingObject(3) noMatchCannotSee(2)
  noMatchDisambig(3) noMatchForAll(1) noMatchForAllBut(1) noMatchNotAware(2) singleObjectRequired(2)
  uniqueObjectRequired(3) wordIsUnknown(2) zeroQuantity(2)
modify nullDistinguisher : aName(1) canDistinguish(2) countName(2) name(1) theName(1)
object oopsTip < Tip
object openableDescContentsLister < thingDescContentsLister : showListEmpty(2) showListPrefixWide(3)
object openableOpeningLister < BaseThingContentsLister : showListEmpty(2)- showListPrefixWide(3)
object otherExitLister < Lister : isListed(1) listCardinality(1) showListItem(4) showListPrefixWide(3)
  showListSeparator(3) showListSuffixWide(3)
modify outDirection : backToPrefix' name='out'
modify ownershipDistinguisher : aName(1) countName(2) name(1) notePrompt(1) theName(1)
modify PathPassage : remapDobjTake Dobj.Enter/v Dobj.GoThrough/v
modify Posture : msgVerbI msgVerbT
class PrepSingleNounProd < SingleNounProd : isSpecialResponseMatch(0) resolveNouns(2)
class PrepSingleTopicProd < TopicProd : resolveNouns(2)
modify PushTraveler : travelerName(1)
object playerActionMessages < MessageHelper : actorCannotSeeMsg(2) addressingNoOneMsg(0) alreadyAttachedMsg'
  alreadyBurningMsg' alreadyClosedMsg' alreadyHoldingMsg' alreadyInLocMsg' alreadyLockedMsg' alreadyLyingMsg'
  alreadyLyingOnMsg' alreadyOpenMsg' alreadyPulledMsg' alreadyPushedMsg' alreadyPutBehindMsg' alreadyPutInMsg'
  alreadyPutOnMsg' alreadyPutUnderMsg' alreadySittingMsg' alreadySittingOnMsg' alreadyStandingMsg' alreadyStandingOnMsg'
  alreadySwitchedOffMsg' alreadySwitchedOnMsg' alreadyUnlockedMsg' alreadyWearingMsg' askVagueMsg'
  becomingTooLargeForActorMsg(1) becomingTooLargeForContainerMsg(2) candleNotLitMsg' candleOutOfFuelMsg'
  cannotAskSelfForMsg' cannotAskSelfMsg' cannotAttachKeyToMsg' cannotAttachMsg' cannotAttachToMsg'
  cannotAttachToSelfMsg' cannotBeWearingMsg(1) cannotBoardMsg' cannotBurnDobjWithMsg' cannotBurnMsg' cannotBurnWithMsg'
  cannotCleanMsg' cannotCleanWithMsg' cannotClimbMsg' cannotCloseMsg' cannotConsultMsg' cannotCutWithMsg'
  cannotDetachFromMsg' cannotDetachMsg' cannotDetachPermanentMsg' cannotDigMsg' cannotDigWithMsg' cannotDoFromHereMsg'
  cannotDoFromMsg(1) cannotDoThatMsg' cannotDrinkMsg' cannotEatMsg' cannotEnterExitOnlyMsg(1) cannotEnterHeldMsg'
  cannotEnterMsg' cannotEnterOnMsg' cannotExtinguishMsg' cannotFastenMsg' cannotFastenToMsg' cannotFindTopicMsg'
  cannotFitIntoOpeningMsg(2) cannotFitOutOfOpeningMsg(2) cannotFlipMsg' cannotFollowFromHereMsg(1) cannotFollowSelfMsg'
  cannotGetOffOfMsg' cannotGetOutMsg' cannotGiveToItselfMsg' cannotGiveToMsg' cannotGiveToSelfMsg' cannotGoBackMsg'
  cannotGoThatWayInDarkMsg' cannotGoThatWayInVehicleMsg(1) cannotGoThatWayMsg' cannotGoThroughClosedDoorMsg(1)
  cannotGoThroughMsg' cannotHearMsg(1) cannotJumpOffHereMsg' cannotJumpOffMsg' cannotJumpOverMsg' cannotKissActorMsg'
  cannotKissMsg' cannotKissSelfMsg' cannotLieOnMsg' cannotLightMsg' cannotLockMsg' cannotLockWithMsg'
  cannotLookBehindMsg' cannotLookInClosedMsg' cannotLookThroughMsg' cannotLookUnderMsg' cannotMoveActorMsg'
  cannotMoveComponentMsg(1) cannotMoveFixtureMsg' cannotMoveHeavyMsg' cannotMoveImmovableMsg' cannotMovePersonMsg'
  cannotMovePushableMsg' cannotMoveThroughClosedMsg(2) cannotMoveThroughContainerMsg(2) cannotMoveThroughMsg(2)
  cannotMoveWithMsg' cannotOpenLockedMsg' cannotOpenMsg' cannotPlugInMsg' cannotPlugInToMsg' cannotPourIntoMsg'
  cannotPourMsg' cannotPourOntoMsg' cannotPushObjectNestedMsg(1) cannotPushObjectThatWayMsg(1) cannotPushTravelMsg'
  cannotPutActorMsg' cannotPutBehindMsg' cannotPutBehindRestrictedMsg' cannotPutBehindSelfMsg' cannotPutComponentMsg(1)
  cannotPutFixtureMsg' cannotPutHeavyMsg' cannotPutImmovableMsg' cannotPutInDispenserMsg' cannotPutInRestrictedMsg'
  cannotPutInSelfMsg' cannotPutOnRestrictedMsg' cannotPutOnSelfMsg' cannotPutPersonMsg' cannotPutPushableMsg'
  cannotPutUnderMsg' cannotPutUnderRestrictedMsg' cannotPutUnderSelfMsg' cannotReachIntoOpeningMsg(2)
  cannotReachObjectMsg(1) cannotReachOutOfOpeningMsg(2) cannotReachThroughMsg(2) cannotRemoveHeldMsg'
  cannotReturnToDispenserMsg' cannotScrewMsg' cannotScrewWithMsg' cannotSetToMsg' cannotShowToItselfMsg'
  cannotShowToMsg' cannotShowToSelfMsg' cannotSitOnMsg' cannotSleepMsg' cannotSmellMsg(1) cannotStandOnMsg'
  cannotStandOnPathMsg' cannotSwitchMsg' cannotTakeActorMsg' cannotTakeComponentMsg(1) cannotTakeFixtureMsg'
  cannotTakeHeavyMsg' cannotTakeImmovableMsg' cannotTakeLocationMsg' cannotTakePersonMsg' cannotTakePushableMsg'
  cannotTalkToSelfMsg' cannotTasteActorMsg' cannotTasteMsg(1) cannotTastePersonMsg' cannotTellSelfMsg'
  cannotThrowAtContentsMsg' cannotThrowAtSelfMsg' cannotThrowThroughMsg(2) cannotThrowToMsg'
  cannotTouchThroughClosedMsg(2) cannotTouchThroughContainerMsg(2) cannotTurnMsg' cannotTurnOffMsg' cannotTurnOnMsg'
  cannotTurnWithMsg' cannotTypeOnMsg' cannotUnboardMsg' cannotUnfastenFromMsg' cannotUnfastenMsg' cannotUnlockMsg'
  cannotUnlockWithMsg' cannotUnplugFromMsg' cannotUnplugMsg' cannotUnscrewMsg' cannotUnscrewWithMsg'
  circularlyBehindMsg(2) circularlyInMsg(2) circularlyOnMsg(2) circularlyUnderMsg(2) containerBecomingTooFullMsg(2)
  containerTooFullMsg(2) cutNoEffectMsg' decorationNotImportantMsg(1) dontThrowDirMsg doorClosesBehindMsg(1)
  droppingObjMsg(1) droppingSelfMsg' flashlightOnButDarkMsg' floorlessDropMsg(1) followAlreadyHereInDarkMsg'
  followAlreadyHereMsg' followUnknownMsg' foundKeyOnKeyringMsg(2) foundNoKeyOnKeyringMsg(1) giveAlreadyHasMsg'
  handsBecomingTooFullForMsg(1) handsTooFullForMsg(1) heardButNotSeenMsg(1) invalidStagingContainerActorMsg(2)
  invalidStagingContainerMsg(2) invalidStagingLocationMsg(1) keyDoesNotFitLockMsg' keyNotDetachableMsg'
  keyNotOnKeyringMsg' lookInVaporousMsg(1) matchNotLitMsg' moveNoEffectMsg' moveToNoEffectMsg' movedKeyToKeyringMsg(1)
  movedKeysToKeyringMsg(2) mustBeBurningMsg(1) mustBeCarryingMsg(2) mustBeClosedMsg(1) mustBeEmptyMsg(1)
  mustBeHoldingMsg(1) mustBeInMsg(2) mustBeOpenMsg(1) mustBeStandingMsg' mustBeUnlockedMsg(1) mustBeVisibleMsg(1)
  mustDetachMsg(1) mustGetOnMsg(1) mustLieOnMsg(1) mustOpenDoorMsg(1) mustSitOnMsg(1) mustSpecifyTurnToMsg'
  nestedRoomTooHighMsg(1) nestedRoomTooHighToExitMsg(1) newlyDarkMsg' noKeyNeededMsg' noResponseFromMsg(1)
  noRoomToLieMsg' noRoomToSitMsg' noRoomToStandMsg' noiseSourceMsg(1) notAContainerMsg' notASurfaceMsg' notAWeaponMsg'
  notAddressableMsg(1) notAttachedToMsg' notCarryingMsg' notDoffableMsg' notFollowableMsg' notInterestedMsg(1)
  notOnPlatformMsg' notWearableMsg' notWearingMsg' notWithIntangibleMsg(1) notWithVaporousMsg(1) nothingBehindMsg'
  nothingBeyondDoorMsg' nothingInsideMsg' nothingThroughMsg' nothingThroughPassageMsg' nothingToHearMsg'
  nothingToSmellMsg' nothingUnderMsg' npcDescMsg(1) objCannotHearActorMsg(1) objNotForKeyringMsg' odorSourceMsg(1)
  okayAttachToMsg' okayBurnCandleMsg' okayBurnMatchMsg' okayCloseMsg okayDetachFromMsg' okayDoffMsg' okayDropMsg
  okayEatMsg' okayExtinguishCandleMsg' okayExtinguishMatchMsg' okayFollowInSightMsg(1) okayJumpMsg' okayLockMsg
  okayNotStandingOnMsg' okayOpenMsg okayPostureChangeMsg(1) okayPullLeverMsg' okayPullSpringLeverMsg' okayPushButtonMsg'
  okayPushLeverMsg' okayPushTravelMsg(1) okayPutBehindMsg okayPutInMsg okayPutOnMsg okayPutUnderMsg okaySetToMsg(1)
  okayTakeMsg okayTurnOffMsg' okayTurnOnMsg' okayTurnToMsg(1) okayUnlockMsg okayWearMsg' okayYellMsg' pullNoEffectMsg'
  pushNoEffectMsg' puttingSelfMsg' rearTooFullMsg(2) refuseCommand(2) roomOkayPostureChangeMsg(2)
  sayGoodbyeMsg=addressingNoOneMsg sayHelloMsg=addressingNoOneMsg sayNoMsg=addressingNoOneMsg
  sayYesMsg=addressingNoOneMsg setToInvalidMsg' shouldNotBreakMsg' shouldNotThrowAtFloorMsg' smelledButNotSeenMsg(1)
  stairwayNotDownMsg' stairwayNotUpMsg' surfaceTooFullMsg(2) takeFromNotBehindMsg' takeFromNotInActorMsg'
  takeFromNotInMsg' takeFromNotOnMsg' takeFromNotUnderMsg' takenAndMovedToKeyringMsg(1) takingSelfMsg' tellVagueMsg'
  thingDescMsg(1) thingSmellDescMsg(1) thingSoundDescMsg(1) throwCatchMsg(2) throwFallMsg(2) throwFallShortMsg(3)
  throwHitFallMsg(3) throwHitMsg(2) throwShortMsg(2) throwingSelfMsg' timePassesMsg' tooDarkMsg' tooDistantMsg(1)
  tooHeavyForActorMsg(1) tooLargeForActorMsg(1) tooLargeForContainerMsg(2) tooLargeForRearMsg(2)
  tooLargeForUndersideMsg(2) totalTooHeavyForMsg(1) turnToInvalidMsg' undersideTooFullMsg(2) unknownHowToLockMsg'
  unknownHowToUnlockMsg' unlockRequiresKeyMsg' unthingNotHereMsg(1) uselessToAttackMsg' vehicleCannotDoFromMsg(1)
  whereToGoMsg' willNotCatchMsg(1) willNotLetGoMsg(2) wrongAttachmentMsg' wrongDetachmentMsg'
object playerMessages < libMessages : allNotAllowed(1) ambiguousNounPhrase(4) askDisambig(7) askMissingLiteral(3)
  askMissingObject(3) askUnknownWord(2) cannotAddressMultiple(1) cannotChangeActor(0) commandNotUnderstood(1)
  disambigOrdinalOutOfRange(3) emptyNounPhrase(1) explainCancelCommandLine(0)- insufficientQuantity(4) missingActor(1)
  missingLiteral(3) missingObject(3) noMatch(3) noMatchCannotSee(2) noMatchDisambig(3) noMatchForAll(1)
  noMatchForAllBut(1) noMatchForListBut(1) noMatchForLocation(3) noMatchForPluralPossessive(2) noMatchForPossessive(3)
  noMatchForPronoun(3) noMatchNotAware(2) nothingInLocation(2) reflexiveNotAllowed(3) refuseCommandBusy(2)
  singleActorRequired(1) singleObjectRequired(2) specialTopicInactive(1) uniqueObjectRequired(3) wordIsUnknown(2)
  wrongReflexive(3) zeroQuantity(2)
modify portDirection : backToPrefix' name='port' sayArriving(1) sayDeparting(1)
modify RearContainer : actorInPrep' actorOutOfPrep' objInPrep'
class RemoteRoomLister < Lister : construct(1) remoteRoom=nil showListPrefixTall(3) showListPrefixWide(3)
  showListSuffixWide(3)
modify Resolver : getPronounDefault(2)
modify Room : childInName(1) childInNameWithOwner(1) destName=theName name(0)
object rearAbandonContentsLister < undersideLookUnderLister : showListEmpty(2)- showListPrefixTall(3)
  showListPrefixWide(3) showListSuffixWide(3)
object rearContentsLister < ContentsLister BaseRearContentsLister
object rearDescContentsLister < DescContentsLister BaseRearContentsLister : showListPrefixWide(3)
object rearInlineContentsLister < BaseInlineContentsLister
object rearLookBehindLister < LookWhereContentsLister BaseRearContentsLister
modify restoreOptionRestoreAnother : desc"
modify restoreOptionStartOver : desc" responseChar' responseKeyword'
object roomLister < Lister : showListPrefixTall(3) showListPrefixWide(3) showListSuffixWide(3)
object roomPartContentsLister < surfaceContentsLister : isListed(1) part_=nil
object roomPartDescContentsLister < surfaceDescContentsLister : isListed(1) part_=nil
object roomPartLookInLister < surfaceLookInLister : isListed(1) part_=nil
class SimpleAttachmentLister < Lister : construct(1) isListed(1) parent_=nil showListEmpty(2)- showListPrefixWide(3)
  showListSuffixWide(3)
modify SpecialTopic : matchPreParse(2) weakPat
class StrikeAction < TAction : actionDobjProp=&actionDobjStrike baseActionClass=StrikeAction
  checkDobjProp=&checkDobjStrike preCondDobjProp=&preCondDobjStrike remapDobjProp=&remapDobjStrike
  verDobjProp=&verifyDobjStrike
modify SuggestedAskForTopic : fullName
modify SuggestedAskTopic : fullName
modify SuggestedGiveTopic : fullName
modify SuggestedNoTopic : fullName' name='no'
modify SuggestedShowTopic : fullName
modify SuggestedTellTopic : fullName
class SuggestedTopicLister < Lister : askingActor=nil construct(3) contentsListed(1) isExplicit=nil isListed(1)
  listCardinality(1) listWith(1) longListSepEnd(0) longListSepMiddle(0) longListSepTwo(0) markAsSeen(2)- scopeList=nil
  showListEmpty(2) showListItem(4) showListPrefixWide(3) showListSeparator(3) showListSuffixWide(3) targetActor=nil
modify SuggestedYesTopic : fullName' name='yes'
class SuggestionListGroup < ListGroupPrefixSuffix : showGroupItem(5)
modify Surface : actorInPrep' actorOutOfPrep' objInPrep'
object scoreChangeTip < Tip
modify sitting : msgVerbIPast' msgVerbIPresent' msgVerbTPast' msgVerbTPresent' participle'
modify southDirection : backToPrefix' name='south'
modify southeastDirection : backToPrefix' name='southeast'
modify southwestDirection : backToPrefix' name='southwest'
modify specialTopicPreParser : aOrTPat processInputStr(1) punctPat
object standardImpCtx < ImplicitAnnouncementContext
modify standing : msgVerbIPast' msgVerbIPresent' msgVerbTPast' msgVerbTPresent' participle'
modify starboardDirection : backToPrefix' name='starboard' sayArriving(1) sayDeparting(1)
object statuslineExitLister < ExitLister : listerShowsDest=nil showListEmpty(2) showListItem(4) showListPrefixWide(3)
  showListSeparator(3) showListSuffixWide(3)
object suggestionAskForGroup < SuggestionListGroup : groupPrefix"
object suggestionAskGroup < SuggestionListGroup : groupPrefix"
object suggestionGiveGroup < SuggestionListGroup : groupPrefix"
object suggestionShowGroup < SuggestionListGroup : groupPrefix"
object suggestionTellGroup < SuggestionListGroup : groupPrefix"
object suggestionYesNoGroup < SuggestionListGroup : groupPrefix" showGroupList(6)
object surfaceContentsLister < ContentsLister BaseSurfaceContentsLister
object surfaceDescContentsLister < DescContentsLister BaseSurfaceContentsLister
object surfaceInlineContentsLister < BaseInlineContentsLister
object surfaceLookInLister < LookWhereContentsLister BaseSurfaceContentsLister
modify TAction : adjustDefaultObjectPrep(2) announceAllDefaultObjects(1) announceDefaultObject(3) getQuestionInf(1)
  getVerbPhrase(2) getVerbPhrase1(4) whatObj(1)
modify TIAction : announceAllDefaultObjects(1) announceDefaultObject(3) getOtherMessageObjectPronoun(1)
  getQuestionInf(1) getVerbPhrase(2) getVerbPhrase2(5) isPrepositionalPhrasing=true omitIobjInDobjQuery=nil
  resolveNouns(3) whatObj(1)
modify Thing : aDisambigName aName aNameFrom(1) aNameObj(0) aNameOwnerLoc(1) actorInAName actorInName
  actorInPrep=objInPrep actorIntoName actorIntoPrep(0) actorOutOfName actorOutOfPrep' canMatchHer=isHer
  canMatchHim=isHim canMatchIt=isIt canMatchPronounType(1) canMatchThem=isPlural childInName(1) childInNameGen(2)
  childInNameWithOwner(1) childInRemoteName(2) conjugateRegularVerb(1) countDisambigName(1) countName(1)
  countNameFrom(3) countNameOwnerLoc(2) disambigEquivName=disambigName disambigName=name dummyName=''
  equivalenceKey=disambigName esEndingPat iesEndingPat inRoomName(1) isHer=nil isHim=nil isIt(0) isMassNoun=nil
  isPlural=nil isProperName=nil isQualifiedName=isProperName itIs(0) itIsContraction(0) itNom(0) itObj(0) itPossAdj(0)
  itPossNoun(0) itReflexive(0) itVerb(1) listCardinality(1) listName=aName name='' nameDoes nameIs(0) nameIsnt(0)
  nameSays nameSees nameVerb(1) notePromptByOwnerLoc(1) notePromptByPossAdj(0) objInPrep' patElevenEighteen patIsAlpha
  patLeadingTagOrQuote patOfPhrase patOneLetterAnWord patOneLetterWord patSingleApostropheS patTagOrQuoteChar
  patUpperOrDigit patVowelY pluralDisambigName pluralName pluralNameFrom(1) pronounSelector propWithPresent(1+)
  propWithPresentMessageBuilder_(0) putInName(0) thatIsContraction(0) thatNom(0) thatObj(0) theDisambigName theName
  theNameFrom(1) theNameObj(0) theNameOwnerLoc(1) theNamePossAdj(0) theNamePossNoun=theNamePossAdj theNameWithOwner(0)
  verbCan verbCannot verbCant verbEndingEs(0) verbEndingIes(0) verbEndingS(0) verbEndingSD verbEndingSEd
  verbEndingSMessageBuilder_ verbMust verbToBe(0) verbToCome verbToDo verbToGo verbToHave(0) verbToLeave verbToSay
  verbToSee verbWas(0) verbWill verbWont Dobj.Strike/acpmv
modify ThingState : findStateToken(1) listName(1) listName_=nil matchName(4) stateTokens=[]
modify TopicAction : getQuestionInf(1) getVerbPhrase(2) whatObj(1)
modify TopicTAction : announceDefaultObject(3) getOtherMessageObjectPronoun(1) getQuestionInf(1) getVerbPhrase(2)
  whatObj(1)
modify Traveler : travelerLocName(0) travelerRemoteLocName(0)
object thingContentsLister < ContentsLister BaseThingContentsLister
object thingDescContentsLister < DescContentsLister BaseThingContentsLister : showListPrefixWide(3)
object thingLookInLister < LookWhereContentsLister BaseThingContentsLister : showListEmpty(2)
object tryingImpCtx < ImplicitAnnouncementContext : buildImplicitAnnouncement(1) useInfPhrase=true
object typographicalOutputFilter < OutputFilter : abbrevPat abbreviations' eosPattern filterText(2)`;
