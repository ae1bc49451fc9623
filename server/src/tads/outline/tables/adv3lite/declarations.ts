export const DECLARATIONS = `
enum rmcCommand rmcOops rmcAskObject rmcAskLiteral rmcDisambig notLockable lockableWithoutKey lockableWithKey
  indirectLockable masculine feminine neuter OtherObject large medium small OpenGoal ClosedGoal UndiscoveredGoal
  FootnotesFull FootnotesMedium FootnotesOff likely dubious unlikely untrue null oneToOne oneToMany manyToOne manyToMany
  normalRelation reverseRelation suggestionStyleExhaustive suggestionStyleOpen suggestionStyleAuto vSubject vObject
  vAmbig vPossessive stateReadingCommand stateBeforeCommand stateBeforeInterruption stateInCommand stateBetweenCommands
  stateWriteThrough stateNoCommand StatusModeApi StatusModeTag StatusModeText StatusModeBrowser
token tokOp
vocabulary noun nounApostS
constant MatchPrep=1 MatchWeak=1 MatchAdj=2 MatchNoun=4 MatchPlural=8 MatchPhrase=16 MatchPartMask=4095
  MatchNoApprox=4096 MatchNoTrunc=8192 MatchStrengthMask=61440 SelDisambig=1 SelArbitrary=2 SelPlural=4 SelDefault=8
  SelProg=4096 UsePronoun=1 AHREF_Plain=1 InitiateConversationReason=1 ConversationLullReason=2 DefaultTopicReason=3
  M_QUIT=1 M_PREV=2 M_UP=3 M_DOWN=4 M_SEL=5 AudioLink=1 VideoLink=2
alias tvo=Thingverobj NEC=NodeEndCheck NCT=NodeContinuationTopic DCT=DefaultConvstayTopic rTag=aTag iTag=tTag
  isEatable=isEdible isCutable=isCuttable isTouchable=isFeelable isDropable=isDroppable isLookUnderable=canLookUnderMe
  isLooBehindable=canLookBehindMe isLookThroughable=canLookThroughMe isLookThrughable=canLookThroughMe
  isGoThroughable=canGoThroughMe isGoThruable=canGoThroughMe isGoAlongable=canGoAlongMe isSwitchOnable=isSwitchable
  canSwitchMeOn=isSwitchable canSwichOnMe=isSwitchable isSwitchOffable=isSwitchable canSwitchMeOff=isSwitchable
  canSwichOffMe=isSwitchable isFlipable=isFlippable isClimbUpable=canClimbUpMe isClimbDownable=canClimbDownMe
  isStandOnable=canStandOnMe isSitOnable=canSitOnMe isLieOnable=canLieOnMe isDigable=isDiggable isTurnToable=canTurnToMe
  isSetToable=canSetToMe isPluggable=isPlugable isUnpluggable=isUnplugable isJumpOffable=canJumpOffMe
  isJumpOverable=camJumpOverMe isSetable=isSettable isTypeOnable=canTypeOnMe isEnterOnable=canEnterOnMe
  isWriteOnAble=canWriteOnMe isPushTravelable=canPushTravel isPotable=isDrinkable checkTouchMsg=checkFeelMsg
  feelResponseMsg=touchResponseMsg cannotTouchMsg=cannotFeelMsg checkHitMsg=checkAttackMsg
  hitResponseMsg=attackResponseMsg rnull=returnnull
template Achievement +points? "desc
template StyleTag 'tagName 'openText? 'closeText?
template Thing 'vocab @location? "desc?
template Topic 'vocab @familiar?
template Room 'roomTitle 'vocab "desc?
template Room 'roomTitle "desc?
template Region [rooms
template Door 'vocab @location? "desc? ->otherSide
template Door ->otherSide 'vocab @location? "desc?
template Door 'vocab @location? ->otherSide "desc?
template Door 'vocab ->otherSide @location? "desc?
template TravelConnector 'vocab? @location? "desc? ->destination
template TravelConnector ->destination "travelDesc
template Enterable inherited ->connector
template Enterable ->connector inherited
template Unthing 'vocab @location? 'notHereMsg?
template Unthing @unObject @location? 'notHereMsg?
template SensoryEmanation inherited [eventList?
template ActorState @location? "specialDesc 'stateDesc|"stateDesc?
template ActorState @location
template TopicGroup @location? +scoreBoost? 'convKeys|[convKeys?
template TopicEntry ->location? +matchScore? @matchObj|[matchObj|'matchPattern "topicResponse|[eventList?
template TopicEntry ->location? +matchScore? @matchObj|[matchObj|'matchPattern [firstEvents [eventList
template TopicEntry ->location? +matchScore? @matchObj|[matchObj 'matchPattern "topicResponse|[eventList?
template TopicEntry ->location? +matchScore? @matchObj|[matchObj 'matchPattern [firstEvents [eventList
template QueryTopic ->location? +matchScore? 'matchPattern "topicResponse|[eventList?
template QueryTopic ->location? +matchScore? 'matchPattern [firstEvents [eventList
template QueryTopic ->location? +matchScore? 'qtype @matchObj|[matchObj|'matchPattern "topicResponse|[eventList?
template QueryTopic ->location? +matchScore? 'qtype @matchObj|[matchObj|'matchPattern [firstEvents [eventList
template QueryTopic ->location? +matchScore? 'qtype @matchObj|[matchObj 'matchPattern "topicResponse|[eventList?
template QueryTopic ->location? +matchScore? 'qtype @matchObj|[matchObj 'matchPattern [firstEvents [eventList
template SayTopic ->location? +matchScore? 'tTag 'extraVocab "topicResponse|[eventList?
template CommandTopic ->location? +matchScore? @matchObj|[matchObj @matchDobj @matchIobj? "topicResponse|[eventList?
template CommandTopic ->location? +matchScore? @matchObj|[matchObj [matchDobj @matchIobj "topicResponse|[eventList?
template DefaultTopic ->location? "topicResponse|[eventList
template DefaultConsultTopic ->location? "topicResponse|[eventList
template DefaultThought ->location? "topicResponse|[eventList
template MiscTopic ->location? "topicResponse|[eventList
template MiscTopic ->location? [firstEvents [eventList
template NodeContinuationTopic ->location? "topicResponse|[eventList
template NodeContinuationTopic ->location? [firstEvents [eventList
template AltTopic ->location? "topicResponse|[eventList
template AltTopic ->location? [firstEvents [eventList
template AgendaItem @location
template ProxyActor @location
template ProxyRoom 'vocab? "desc? ->destination
template ProxyRoom 'vocab? ->destination "desc?
template Doer 'cmd
template RemapCmd 'cmd @where? 'remappedCmd?
template Test 'testName [testList @location? [testHolding?
template Test 'testName [testList [testHolding? @location?
template CustomMessages [messages +priority?
template MenuItem 'title 'heading?
template MenuTopicItem 'title 'heading? [menuContents
template MenuLongTopicItem 'title 'heading? 'menuContents|"menuContents
template Goal ->closeWhenAchieved? 'title 'heading? [menuContents
template Hint 'hintText [referencedGoals?
template ExtraHint +hintDelay? "hintText|[eventList
template Tip "desc|'desc
template EventList [eventList
template ShuffledEventList [firstEvents [eventList
template Scenery @location? [scenList
template Fact 'name [topics? 'desc [initiallyKnownBy?
phrase mentionObj mention name *
phrase mentionA mention a *
phrase mentionA mention an *
phrase mentionThe mention the *
phrase listStrIs list of * is
phrase makeListInStr list of *
phrase makeTheListStr the list of *
phrase isListStr is list of *
phrase makeMentioned exclude *
template Footnote "desc
template ClockEvent [eventTime
phrase takeTime take * seconds
phrase takeTime take * second
phrase takeTime take * sec
phrase takeTime take * secs
phrase addTime add * seconds
phrase addTime add * second
phrase addTime add * sec
phrase addTime add * secs
template Rule @location? &action|[action?
template Rule @location? "follow
template Relation 'name 'reverseName? @relationType? +reciprocal?
template SymConnector ->destination
template SymConnector @room1 @room2
template SymPassage ->destination 'vocab "desc?
template SymPassage 'vocab ->destination "desc?
template SymPassage 'vocab @room1 @room2 "desc?
template SymPassage 'vocab [rooms "desc?
phrase byRoomFunc * by room
template DSCon 'vocab @room1 @room2 "desc?
template DSTravelConnector @room1 @room2
template DSTravelConnector ->room1 ->room2
template Passage ->destination 'vocab @location? "desc?
template Passage 'vocab @location? ->destination "desc?
template Passage 'vocab @location? "desc? ->destination
template StairwayUp ->destination 'vocab @location? "desc?
template StairwayUp 'vocab @location? ->destination "desc?
template StairwayUp 'vocab @location? "desc? ->destination
template StairwayDown ->destination 'vocab @location? "desc?
template StairwayDown 'vocab @location? ->destination "desc?
template StairwayDown 'vocab @location? "desc? ->destination
template EventListItem @myListObj? ~isReady? +minInterval? *maxFireCt? "invokeItem?
template SpecialVerb 'specVerb 'stdVerb @matchObjs|[matchObjs
template SpecialVerb 'specVerb @matchObjs|[matchObjs 'stdVerb
grammar predicate Assert AssertMsg AssertMsgClear AssertPlayerHasItem AssertPlayerInRoom AssertPlayerLacksItem
  AssertPlayerRoomHasItem AssertPlayerRoomLacksItem Debug DebugI FactInfo GListTests GTest ListFacts TestAll
grammar remapCmdGrammar concat grp lit or tail
function _nestedAction(3+) _replaceAction(2+) _tryImplicitAction(1+) aHref(1+) aHrefAlt(3+) aHrefFmt(2+) addToScore(2)
  aioClearScreen(0) aioInputDialog(5) aioInputEvent(1) aioInputFile(4) aioInputLineCancel(1) aioInputLineTimeout(1)
  aioLogInputEvent(1) aioMorePrompt(0) aioSay(1) aioSetLogFile(1+) askChooseObject(3) askMissingObject(2+) bmsg(1+)
  buildMessage(2+) byRoomFunc(1) checkHtmlMode(0) cls(0) debugMessage(4) decimalStr(1+) dmsg(1+) evtCharForScript(1)
  execNestedAction(3+) extraReport(1+) failedRestoreOptions(0) findMatchingTopic(1+) findPlayerChar(0) finishGame(1)
  finishGameMsg(2) getPlayerChar(0) htmlSay(1) initDisplay(0) initUI(0) isEmptyStr(1) isListSubset(2)
  isValidIdentifierName(1) main(1) mainCommandLoop(0) mainCommon(1+) mainRestore(2) makeMentioned(1) matchCase(2)
  matchToken(3) mentionsAll(1) message(2+) nestedAction(1+) nestedActorAction(2+) nilToList(1) noHalt(0) nonTravel(2)
  notePronounAntecedent(0+) oSay(1) objOfKind(2) overrides(3) partitionList(2) prepareNestedAction(3) processOptions(1)
  putAllScope(2) readCommandLine(0) readingEventScript(0) readingScript(0) redescFact(2) remapCmdGrammarConcat(2)
  remapCmdGrammarOr(2) replaceAction(1+) replaceActorAction(2+) runGame(1) say(1) sayNoExitLister(0) sayNotTalking(0)
  senseSay(2+) setPlayer(1+) showPreformatted(1) showRoomList(3) statusHTML(1) str(1+) symToVal(1) terminateUI(0)
  tryImplicitAction(1+) tryImplicitActorAction(2+) tryInt(1) tryNum(1) typography(1) valToList(1) valToSym(1)
  withQuotes(1) withTense(2)
property accMatch accReply actionDobjBreak actionDobjBurn actionDobjBurnWith actionDobjCutWith actionDobjDigWith
  actionDobjDoNothing actionDobjDrink actionDobjEnterOn actionDobjExamineOrGoTo actionDobjGiveTo actionDobjJumpOver
  actionDobjLockWith actionDobjPour actionDobjPourInto actionDobjPourOnto actionDobjPushTravelDir
  actionDobjPushTravelEnter actionDobjPushTravelGetOutOf actionDobjRemove actionDobjScrew actionDobjScrewWith
  actionDobjShowTo actionDobjSpecialAction actionDobjTellTo actionDobjThrowTo actionDobjTurnWith actionDobjTypeOn
  actionDobjUnlockWith actionDobjUnscrew actionDobjUnscrewWith actionDobjWriteOn actionIobjAttachTo actionIobjAttackWith
  actionIobjBurnWith actionIobjCleanWith actionIobjCutWith actionIobjDetachFrom actionIobjDigWith actionIobjDoNothing
  actionIobjMoveAwayFrom actionIobjMoveTo actionIobjMoveWith actionIobjPlugInto actionIobjPourInto actionIobjPourOnto
  actionIobjPushTravelClimbDown actionIobjPushTravelClimbUp actionIobjPushTravelThrough actionIobjScrewWith
  actionIobjTakeFrom actionIobjTurnWith actionIobjUnplugFrom actionIobjUnscrewWith allowAttack allowDetach allowKiss
  allowPushTravel allowRealTime and_ announceMultAction answer apost_ appliesto article_ behindPrep brief_
  buildImplicitActionAnnouncement buildOrigText buildRoomList canGoThrougMe cancelInputLine checkDobjAskAbout
  checkDobjAskFor checkDobjAttach checkDobjAttachTo checkDobjBreak checkDobjBurn checkDobjBurnWith checkDobjClean
  checkDobjCleanWith checkDobjClimb checkDobjClose checkDobjConsultAbout checkDobjCut checkDobjCutWith checkDobjDetach
  checkDobjDetachFrom checkDobjDig checkDobjDigWith checkDobjDoNothing checkDobjDrink checkDobjDrop checkDobjEat
  checkDobjEnterOn checkDobjExamineOrGoTo checkDobjFasten checkDobjGetOff checkDobjGetOutOf checkDobjGiveTo
  checkDobjGiveToImplicit checkDobjGoNear checkDobjGoTo checkDobjJumpOff checkDobjJumpOver checkDobjLockWith
  checkDobjLookBehind checkDobjLookThrough checkDobjLookUnder checkDobjMove checkDobjMoveAwayFrom checkDobjMoveTo
  checkDobjMoveWith checkDobjPlugIn checkDobjPlugInto checkDobjPour checkDobjPourInto checkDobjPourOnto checkDobjPull
  checkDobjPush checkDobjPushTravelClimbDown checkDobjPushTravelClimbUp checkDobjPushTravelEnter
  checkDobjPushTravelGetOutOf checkDobjPushTravelThrough checkDobjPutBehind checkDobjPutIn checkDobjPutOn
  checkDobjPutUnder checkDobjQueryAbout checkDobjRead checkDobjRemove checkDobjSayTo checkDobjScrew checkDobjScrewWith
  checkDobjSet checkDobjShowTo checkDobjShowToImplicit checkDobjSpecialAction checkDobjSwitchOff checkDobjSwitchOn
  checkDobjSwitchVague checkDobjTalkAbout checkDobjTalkTo checkDobjTaste checkDobjTellAbout checkDobjTellTo
  checkDobjThrow checkDobjThrowAt checkDobjThrowDir checkDobjThrowTo checkDobjTravelVia checkDobjTurn checkDobjTurnWith
  checkDobjTypeOn checkDobjTypeOnVague checkDobjUnlockWith checkDobjUnplug checkDobjUnplugFrom checkDobjUnscrew
  checkDobjUnscrewWith checkDobjWear checkDobjWriteOn checkIobjAttackWith checkIobjBurnWith checkIobjCleanWith
  checkIobjCutWith checkIobjDetachFrom checkIobjDigWith checkIobjDoNothing checkIobjGiveTo checkIobjMoveAwayFrom
  checkIobjMoveTo checkIobjMoveWith checkIobjPourInto checkIobjPourOnto checkIobjPushTravelGetOutOf checkIobjScrewWith
  checkIobjShowTo checkIobjTakeFrom checkIobjThrowAt checkIobjThrowTo checkIobjTurnWith checkIobjUnplugFrom
  checkIobjUnscrewWith childDesc childPara cleanWithObjNeededMsg climb cmd2_ cmd_ colour_ commandFullScore
  commandInterruptionPrefix commandLookAround commandResultsEmpty commandResultsPrefix commandResultsSeparator
  commandResultsSuffix compile complexResultsSeparator conj_ connectUI constructFirst constructStatic cont_ convstayMsg
  createFrame curAobj curMenu curVerifyResults currentExitsSettings defaultMood defaultSayReponse defaultStance
  destinationName determine dictComp dir dirMatch dirMatch2 directlyBehind directlyOn directlyOutside directlyUnder
  distinguishedName doScenes dobjMatch dobjReply doneList dontChainNotifications dp_ enterSubMenu enumTab eval except_
  exitListPrefix exitsOnOffOkay explainExitsOnOff fast_ findHiddenBehind findHiddenIn findHiddenUnder finishDeathMsg
  finishFailureMsg finishGameOverMsg finishVictoryMsg flushWin fname_ follow formatXML getDobj getEnum getInputEvent
  getIobj getKeysXML getNextTopicXML getRecordingPrompt getReplayPrompt getRestorePrompt getSavePrompt
  getScriptingPrompt getStringText getTopicXML getXML giveReport grammarAlts groupSufffix hinkDesc hun_ inPrep
  initializeDirectionClass inputFileScriptWarning inputFileScriptWarningButtons inputScriptFailed
  inputScriptFailedException internalResultsSeparator intoPrep intraCommandSeparator invalidFinishOption iobjMatch
  iobjReply isBehind isClimbDownable isClimbUpable isDirectlyBehind isDirectlyOn isDirectlyOutside isDirectlyUnder
  isEnterOnable isGenderNeutral isGoThroughable isJumpOffable isJumpOverable isLookBehindable isLookThroughable
  isLookUnderable isPrepositionalPhrasing isSetToable isThirdPersonSingular isTurnToable isTypeOnable isUnder
  isWebTempFile isWriteOnable itReflexive jump launcherGameID launcherUsername lexicalParent listExits listInside
  listStatusExits locn1 locn2 lookDesc look_ lstval matchPronoun mentionFullScore menuInstructions menuKeyList
  menuNextChapter menuSysState menuTopicProgress mil_ misc_ missingRole missingRoleProd mmVerify nnounceMultiAction
  nodeContinuationMsg nolist nonstop_ normal_ notHoldingKeyMsg notImportantMsgLst noteMainRestore noteWithScript
  noteWithoutScript noun_ np1_ np2_ np_ num_ numval nxt_ objInName objOutOfName off_ oldTense onPrep on_ oops_ ord_
  ordinalVal ordval origVocab period_ placeName pluralTokens poss_ pp2_ pp3_ pp_ preCondAobjDefault preCondAobjProp
  preCondDobjDefault preCondDobjDoNothing preCondDobjDoff preCondDobjExamineOrGoTo preCondDobjGoNear preCondDobjGoTo
  preCondDobjPurloin preCondDobjRemove preCondDobjSpecialAction preCondDobjSwitchVague preCondDobjTellTo
  preCondIobjDefault preCondIobjDetachFrom preCondIobjDoNothing preCondIobjMoveAwayFrom prep_ processRealTimeEvents
  propNotDefined quant_ quiet_ recordOffIgnored recordOffOkay recordingCanceled recordingFailed recordingFailedException
  recordingOkay remap remapAction remapAobjProp remapDobjAskAbout remapDobjAskFor remapDobjAttach remapDobjAttachTo
  remapDobjAttack remapDobjBreak remapDobjBurn remapDobjBurnWith remapDobjClean remapDobjCleanWith remapDobjClimb
  remapDobjConsultAbout remapDobjCut remapDobjCutWith remapDobjDetach remapDobjDetachFrom remapDobjDig remapDobjDigWith
  remapDobjDoNothing remapDobjDoff remapDobjDrink remapDobjDrop remapDobjEat remapDobjEnterOn remapDobjExamine
  remapDobjExamineOrGoTo remapDobjFasten remapDobjFeel remapDobjGiveTo remapDobjGiveToImplicit remapDobjGoNear
  remapDobjGoTo remapDobjJumpOff remapDobjJumpOver remapDobjKiss remapDobjLookThrough remapDobjMove
  remapDobjMoveAwayFrom remapDobjMoveTo remapDobjMoveWith remapDobjPlugIn remapDobjPlugInto remapDobjPour
  remapDobjPourInto remapDobjPourOnto remapDobjPull remapDobjPurloin remapDobjPush remapDobjPushTravelClimbDown
  remapDobjPushTravelClimbUp remapDobjPushTravelDir remapDobjPushTravelEnter remapDobjPushTravelGetOutOf
  remapDobjPushTravelThrough remapDobjPutBehind remapDobjPutIn remapDobjPutOn remapDobjPutUnder remapDobjQueryAbout
  remapDobjRead remapDobjRemove remapDobjSayTo remapDobjScrew remapDobjScrewWith remapDobjSet remapDobjSetTo
  remapDobjShowTo remapDobjShowToImplicit remapDobjSpecialAction remapDobjSwitchOff remapDobjSwitchOn
  remapDobjSwitchVague remapDobjTake remapDobjTalkAbout remapDobjTalkTo remapDobjTaste remapDobjTellAbout
  remapDobjTellTo remapDobjThrow remapDobjThrowAt remapDobjThrowDir remapDobjThrowTo remapDobjTravelVia remapDobjTurn
  remapDobjTurnWith remapDobjTypeOn remapDobjTypeOnVague remapDobjUnplug remapDobjUnplugFrom remapDobjUnscrew
  remapDobjUnscrewWith remapDobjWear remapDobjWriteOn remapIobjAttachTo remapIobjAttackWith remapIobjBurnWith
  remapIobjCleanWith remapIobjCutWith remapIobjDetachFrom remapIobjDigWith remapIobjDoNothing remapIobjGiveTo
  remapIobjLockWith remapIobjMoveAwayFrom remapIobjMoveTo remapIobjMoveWith remapIobjPlugInto
  remapIobjPushTravelClimbDown remapIobjPushTravelClimbUp remapIobjPushTravelEnter remapIobjPushTravelGetOutOf
  remapIobjPushTravelThrough remapIobjScrewWith remapIobjShowTo remapIobjTakeFrom remapIobjThrowAt remapIobjThrowTo
  remapIobjTurnWith remapIobjUnlockWith remapIobjUnplugFrom remapIobjUnscrewWith remoteListenDesc remoteSmellDesc
  replayCanceled reportDobjAskAbout reportDobjAskFor reportDobjAttach reportDobjBreak reportDobjBurn reportDobjBurnWith
  reportDobjClimb reportDobjConsultAbout reportDobjCut reportDobjCutWith reportDobjDig reportDobjDigWith
  reportDobjDoNothing reportDobjDrink reportDobjEnterOn reportDobjExamine reportDobjExamineOrGoTo reportDobjFeel
  reportDobjGoNear reportDobjGoTo reportDobjJumpOver reportDobjLockWith reportDobjLookBehind reportDobjLookThrough
  reportDobjLookUnder reportDobjPour reportDobjPourInto reportDobjPourOnto reportDobjPushTravelClimbDown
  reportDobjPushTravelClimbUp reportDobjPushTravelDir reportDobjPushTravelEnter reportDobjPushTravelGetOutOf
  reportDobjPushTravelThrough reportDobjQueryAbout reportDobjRead reportDobjRemove reportDobjSayTo reportDobjScrew
  reportDobjScrewWith reportDobjSet reportDobjSpecialAction reportDobjTalkAbout reportDobjTalkTo reportDobjTaste
  reportDobjTellAbout reportDobjTellTo reportDobjThrowAt reportDobjThrowTo reportDobjTravelVia reportDobjTypeOn
  reportDobjTypeOnVague reportDobjUnlockWith reportDobjUnscrew reportDobjUnscrewWith reportDobjWriteOn
  reportIobjAttachTo reportIobjAttackWith reportIobjBurnWith reportIobjCleanWith reportIobjCutWith reportIobjDetachFrom
  reportIobjDigWith reportIobjDoNothing reportIobjGiveTo reportIobjMoveAwayFrom reportIobjMoveTo reportIobjMoveWith
  reportIobjPlugInto reportIobjPourInto reportIobjPourOnto reportIobjPushTravelClimbDown reportIobjPushTravelClimbUp
  reportIobjPushTravelEnter reportIobjPushTravelGetOutOf reportIobjPushTravelThrough reportIobjPutBehind reportIobjPutIn
  reportIobjPutOn reportIobjPutUnder reportIobjScrewWith reportIobjShowTo reportIobjTakeFrom reportIobjThrowTo
  reportIobjTurnWith reportIobjUnplugFrom reportIobjUnscrewWith resize restoreCanceled restoreCorruptedFile
  restoreFailed restoreFailedOnServer restoreInvalidFile restoreInvalidMatch restoreOkay rolesReversed roomSubhead
  saveCanceled saveFailed saveFailedOnServer saveOkay sayBlockActor sayBlockBoredom sayBlockBye sayBlockLeave
  scriptOffIgnored scriptOffOkay scriptingCanceled scriptingFailed scriptingFailedException sendEvent sendWinEvent
  sentenceOrder sep_ setTitle shortNotifyStatus shouldNotAttackMsg shouldNotKissMsg showFinishMsg showMenu
  showMorePrompt shutdownWait sorted sourceTextGroup sourceTextGroupOrder sourceTextOrder stat_ storageSID str_
  subLocation tens_ testnostop textMenuMainPrompt textMenuTopicPrompt theObjName thinkDesc thou_ tok_ toks_ topMenu
  travel underPrep units_ verAobjProp verbEndingEs verbEndingIes verbEndingS verbEndingSD verbEndingSEd verbRule
  verbToBe verbWas verifyDobjDoNothing verifyDobjExamineOrGoTo verifyDobjPushTravelDir verifyDobjShowTo verifyDobjTellTo
  verifyIobjDoNothing verifyReach webNewUser who write yesOrNoAnswer`;
