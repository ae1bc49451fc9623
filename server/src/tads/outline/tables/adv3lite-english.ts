// The names in adv3Lite's English modules, in the notation of ../table.ts.

export const ADV3LITE_ENGLISH = `
token tokApostropheS tokAbbrPeriod tokPoundInt
vocabulary ordinalWord digitWord teenWord tensWord
modify Action : announceObject(1) buildImplicitActionAnnouncement(1+) getVerbPhrase(2) implicitAnnouncement(1)
  reportImplicitActions=true spPrefix(1) spSuffix(1) verbRule=nil
modify Behind : prep'
modify Carrier : prep'
modify Command : buildCommandString(0)
class CustomVocab : irregularPlurals=[] specialAOrAn=[] verbParams=[]
object DirState < State : appliesTo(1) stateProp=&attachedDir vocabWords
class DirectionName
modify Down : prep'
modify EmptyNounError : display(0)
modify Examine : execAction(1)
object GoSomewhere < IAction : actionTime=0 baseActionClass=GoSomewhere execAction(1)
modify Held : prep'
object Help < SystemAction : baseActionClass=Help execAction(1)
modify In : intoPrep' prep'
object Instructions < SystemAction : allRequiredVerbsDisclosed=nil baseActionClass=Instructions conversationAbbr"
  conversationInstructions(0) conversationVerbs crueltyLevel=1 customVerbs=[] execAction(1) includeInUndo=nil
  isRepeatable=nil showAbbrevChapter(0) showAdvancedCmdChapter(0) showAmbiguousCmdChapter(0) showCommandsChapter(0)
  showConversationChapter(0) showInstructions(0) showObjectsChapter(0) showSaveRestoreChapter(0)
  showSpecialCmdChapter(0) showTimeChapter(0) showTipsChapter(0) showTravelChapter(0) showUnknownWordsChapter(0)
  truncationLength
modify Into : prep'
object Intro < SystemAction : baseActionClass=Intro execAction(1)
modify Inventory : execAction(1)
modify ItemLister : listName(1) showAdditionalInfo=true showMovedToInfo=true showSimpleList(1) showSubListing
  showWornInfo=showAdditionalInfo
object KeepGoing < TravelAction : execAction(1)
class LCommandTopicHelper : actionPhrase(0) getName(1)
class LMentionable : aName aNameFrom(1) aNameFromPoss(1) acronymPluralPat addDictWord(3) addVocab(1) addVocabWord(2)
  alphaCharPat apostPluralPat apostSPat classInit(0) contify(2) deannotatePat dictComp distinguishedName(2) dummyName=''
  elevenEighteenPat emptyVocabWords esPluralPat firstWordPat heName herName hersName himName iesPluralPat ifPronoun(2)
  inheritVocab(0) initVocab(0) initVocabWord(2) irregularPlurals=nil isGenderNeutral=nil isHer=nil isHim=nil isIt
  lastWordPat leadingTagOrQuotePat locify(2) matchPronoun(1) menPluralPat mentionName=name objInName objIntoName
  objName=name objOutOfName objOutOfPrep(0) oneLetterAnWordPat oneLetterWordPat ownerNamed=nil pluralNameFrom(1)
  pluralPat pluralWordFrom(2) posPat possAdj possEnding possNoun possessify(3) prepList' prepPhrasePat prepWordPat
  pronoun(0) pronounMap=nil properNamePat properPat reflexiveName removeVocabWord(1+) replaceVocab(1) replacingVocab=nil
  specialAOrAn=nil tagOrQuotePat thatName thatObjName theName theNameFrom(1) theNameIs(0) theObjName trimPat
  truncationLength=8 usedPluralToken(0) weakWordPat
class LState : addToName(2) additionalInfo=[] getAdditionalInfo(1) initWord(1)
modify ListGroup : showSimpleList(2)
modify Lister : showList(3)
object LitUnlit < State : additionalInfo adjectives appliesTo(1) stateProp=&isLit
modify LocType : intoPrep=prep prep=''
object LookHere < IAction : baseActionClass=LookHere execAction(1)
modify MessageCtx : pronounProps=[&heName,&himName,&herName,&hersName,&reflexiveName] pronounUsed subjEffectivelyPlural
modify NotUnderstoodError : display(0)
modify On : intoPrep' prep'
object OpenClosed < State : adjectives appliesTo(1) stateProp=&isOpen
modify OutOf : prep'
modify Outside : prep'
modify Pronoun : aName=name theName=name theObjName=objName
modify ResolvedTopic : getTopicText(0)
modify Room : autoName=true initVocab(0) miscListSuffix
object Sample < SystemAction : baseActionClass=Sample execAction(1)
object Seek < TopicAction : baseActionClass=Seek execAction(1) getBestMatch(1) locDesc(2) senseDesc(1)
modify SpecialVerb : articles prepositions
modify SubComponent : nameAs(1)
modify TAction : getVerbPhrase(2) getVerbPhrase1(4) vPhrase(1+)
modify TIAction : getVerbPhrase(2) getVerbPhrase2(5)
modify Thing : abcName(2) getMiscListSuffix(1) makeLit(1) matchPullOnly matchPushOnly miscListSuffix=nil roomSubhead(1)
  separateRemove=nil
modify Through : prep'
modify Topic : construct(1)
modify TopicPhrase : matchNameScope(2)
modify Under : prep'
modify UnknownWordError : display(0)
modify Up : prep'
modify VagueTravel : execAction(1)
modify VerbProduction : missingRoleProd(1)
object WhereAmI < IAction : baseActionClass=WhereAmI execAction(1)
object WhereGo < IAction : baseActionClass=WhereGo execAction(1)
object WhereHelp < SystemAction : baseActionClass=WhereHelp execAction(1)
object WhoAmI < IAction : baseActionClass=WhoAmI execAction(1)
modify Worn : prep'
object actorActionContinuer_ < dummy_ : person plural
object afraidMood < Mood : name='afraid'
object aftDirection < DirectionName : backToPrefix' departureName' name='aft'
object amorousStance < Stance : name='amorous' score=50
object angryMood < Mood : name='angry'
object bodyParts < MultiLoc Unthing : initialLocationClass=Room notHereMsg'
object boldMood < Mood : name='bold'
object boredMood < Mood : name='bored'
object calmMood < Mood : name='calm'
object cmdTokenizer < Tokenizer : acceptAbbrTok(1) buildOrigText(1) endAssert patAlphaDashAlpha patPunct patSpelledTens
  patSpelledUnits punctChars' rules_ squote' tokCvtAbbr(3) tokCvtApostropheS(3) tokCvtSpelledNumber(3) wordPunct'
object confidentMood < Mood : name='confident'
object contentedMood < Mood : name='contented'
object coolStance < Stance : name='cool' score
object decimalPreParser < StringPreParser : doParsing(2)
modify defaultGround : vocab'
object depressedMood < Mood : name='depressed'
modify descContentsLister : showListEmpty(1) showListPrefix(3) showListSuffix(3) showSubListing
object disambigPreParser < StringPreParser : doParsing(2) ordinals
object downDirection < DirectionName : backToPrefix' departureName' name='down'
modify dummy_ : dummyName='' name='' noteName(1)
object eastDirection < DirectionName : backToPrefix' departureName' name='east'
object englishCustomVocab < CustomVocab : irregularPlurals specialAOrAn verbParams
object englishMessageParams < MessageParams : awkwardEnding(1) cmdInfoReflexive(3) construct(0) params sLetters
  sentenceOrder' verbTab=nil
object englishOptions : decimalPt' numGroupMark'
object enumTabObj : enumTab getEnum(1) reverseEnumTab
object euphoricMood < Mood : name='euphoric'
object evalPreParser < StringPreParser : doParsing(2)
object excitedMood < Mood : name='excited'
modify finishOptionAmusing : desc' responseChar' responseKeyword'
modify finishOptionCredits : desc' responseChar' responseKeyword'
modify finishOptionFullScore : desc' responseChar' responseKeyword'
modify finishOptionQuit : desc' responseChar' responseKeyword'
modify finishOptionRestart : desc' responseChar' responseKeyword'
modify finishOptionRestore : desc' responseChar' responseKeyword'
modify finishOptionUndo : desc' responseChar' responseKeyword'
object finishOptionsLister < Lister : showList(3) showListPrefix(3) showListSuffix(3) showSubListing=nil
object foreDirection < DirectionName : backToPrefix' departureName' name='fore'
object friendlyStance < Stance : name='friendly' score=20
object furiousMood < Mood : name='furious'
object getOnGroundDoer < Doer : execAction(1)
object happyMood < Mood : name='happy'
object helpMessage : briefIntro(0) printMsg(0) showSample(0)
object hostileStance < Stance : name='hostile' score
object inDirection < DirectionName : backToPrefix' departureName' name='in'
modify inventoryLister : showListEmpty(1) showListPrefix(3) showListSuffix(3)
modify libGlobal : defaultMood=neutralMood defaultStance=neutralStance
object libMessages : dlgButtonCancel' dlgButtonNo' dlgButtonOk' dlgButtonYes' dlgTitleError' dlgTitleInfo' dlgTitleNone'
  dlgTitleQuestion' dlgTitleWarning' inputFileScriptWarning(2) inputFileScriptWarningButtons menuInstructions(2)
  menuKeyList menuLongTopicEnd' menuNextChapter(4) menuTopicListEnd' menuTopicProgress(2) nextMenuTopicLink'
  prevMenuLink' textMenuMainPrompt(1) textMenuTopicPrompt(0) webNewUser(1) webUploadTooBig'
object loathingStance < Stance : name='loathing' score
object lonelyMood < Mood : name='lonely'
modify lookContentsLister : showListPrefix(3) showListSuffix(3) showSubListing
modify lookInLister : showListEmpty(1)- showListPrefix(3) showListSuffix(3) showSubListing
modify lookLister : showListPrefix(3) showListSuffix(3) showSubListing
object lovingStance < Stance : name='loving' score=40
object lukewarmStance < Stance : name='lukewarm' score=10
object neutralMood < Mood : name='neutral'
object neutralStance < Stance : name='neutral' score=0
object northDirection < DirectionName : backToPrefix' departureName' name='north'
object northeastDirection < DirectionName : backToPrefix' departureName' name='northeast'
object northwestDirection < DirectionName : backToPrefix' departureName' name='northwest'
modify openingContentsLister : showListEmpty(1) showListPrefix(3) showListSuffix(3) showSubListing
object outDirection < DirectionName : backToPrefix' departureName' name='out'
object playerHelper < InitObject : ceaseCheckingErrorLevel=5 errorCheck(0) errorCheckInterval=20 errorCount=0
  errorDaemonID=nil errorThreshold=50 execute(0) firstCheck(0) firstCheckAfter=10 firstCheckCriterion(0) firstCheckMsg"
  offerHelp(0) startErrorDaemon(0) startLocation=nil stopErrorDaemon(0)
object pleasePreParser < StringPreParser : doParsing(2) pat
modify plugAttachableLister : showListSuffix(3)
modify pluralDummy_ : dummyName='' name='' noteName(1) plural=true
object portDirection < DirectionName : backToPrefix' departureName' name='port'
object prevDummy_ < Mentionable : dummyName='' name='' noteName(1) plural=true
object pronounPreinit < PreinitObject : execBeforeMe=[] execute(0)
object pronounUsePreParser < StringPreParser : doParsing(2) pat pat2 pat3
object putOnGroundDoer < Doer : execAction(1)
object queryPreParser < StringPreParser : doParsing(2)
object rancorousStance < Stance : name='rancorous' score
object removeDoer < Doer : execAction(1)
modify restoreOptionRestoreAnother : desc'
modify restoreOptionStartOver : desc' responseChar' responseKeyword'
object sadMood < Mood : name='sad'
object seekPreParser < StringPreParser : doParsing(2) pat
modify simpleAttachmentLister : showListPrefix(3) showListSuffix(3) showSubListing
object somethingPreParser < StringPreParser : doParsing(2) isActive pat
object southDirection < DirectionName : backToPrefix' departureName' name='south'
object southeastDirection < DirectionName : backToPrefix' departureName' name='southeast'
object southwestDirection < DirectionName : backToPrefix' departureName' name='southwest'
object specialActionPreparser < StringPreParser : doParsing(2)
object starboardDirection < DirectionName : backToPrefix' departureName' name='starboard'
object subLister < ItemLister : buildList(1) listed(1) maxNestingDepth=1 nestingDepth=0 showList(3) showListEmpty(1)-
  showListPrefix(3) showListSuffix(3) showSubListing=true
object takePathDoer < Doer : execAction(1) ignoreError=true strict=true
object terrifiedMood < Mood : name='terrified'
object thereplural < Thing : name='there' plural=true
object theresingular < Thing : name='there'
object unfriendlyStance < Stance : name='unfriendly' score
object upDirection < DirectionName : backToPrefix' departureName' name='up'
object usePreParser < StringPreParser : doParsing(2)
object warmStance < Stance : name='warm' score=30
object westDirection < DirectionName : backToPrefix' departureName' name='west'
modify wornLister : showListEmpty(1)- showListPrefix(3) showListSuffix(3)- showWornInfo=nil
grammar aboutTopicPhrase main
grammar actorBadCommandPhrase main
grammar atSingleNoun main
grammar behindSingleNoun main
grammar commandOnlyConjunction nonSentenceEnding sentenceEnding
grammar commandOrNounConjunction main
grammar commandPhrase ambiguousConj definiteConj
grammar completeNounPhrase main miscPrep
grammar completeNounPhraseWithAll main
grammar completeNounPhraseWithoutAll main
grammar compoundNounArticle main
grammar compoundNounPhrase of simple
grammar compoundNounPrep main
grammar compoundPluralPhrase of simple
grammar contentsPrep main
grammar contentsPrepOrVerb main
grammar defaultCommandPhrase examine
grammar defaultVerbPhrase noun
grammar detPluralNounPhrase main
grammar detPluralOnlyNounPhrase main
grammar directionName aft down east fore in north northeast northwest out port south southeast southwest starboard up
  west
grammar disambigList list single
grammar disambigListItem noun ordinal plural possessive
grammar disambigOrdinalItem main
grammar disambigOrdinalList head tail
grammar disambigPhrase all any both list locational ordinalList
grammar exceptList main
grammar exceptListBody list single
grammar exceptNounPhrase singleComplete singlePossessive
grammar explicitDetPluralNounPhrase definite definiteNumber possessive possessiveNumber possessiveNumber2
grammar explicitDetPluralOnlyNounPhrase definite definiteNumber possessive possessiveNumber possessiveNumber2
grammar firstCommandPhrase askTellActorTo commandOnly withActor
grammar forSingleNoun main
grammar fromSingleNoun main
grammar implicitDetPluralOnlyNounPhrase main
grammar inSingleNoun main
grammar indetPluralNounPhrase basic locational
grammar indetPluralOnlyNounPhrase basic locational
grammar indetSingularNounPhrase basic locational
grammar literalNounPhrase number string
grammar literalPhrase empty miscList string
grammar locationPrep from in on
grammar mainDisambigPhrase main
grammar miscWordList list wordOrNumber
grammar nonTerminalNounMultiList multi pair
grammar nounConjunction main
grammar nounList empty list nonTerminal terminal
grammar nounMultiList multi nonterminal
grammar nounPhrase main
grammar nounPhraseWithContents basic contents
grammar nounWord noun nounAbbr nounApostS
grammar numberObjPhrase main
grammar numberPhrase digits spelled
grammar onSingleNoun main
grammar oopsCommand main
grammar oopsPhrase main
grammar outOfSingleNoun main
grammar overSingleNoun main
grammar pluralPhrase main
grammar pluralPhraseWithContents basic contents
grammar possessiveAdjPhrase definiteNpApostropheS her his indefiniteNpApostropheS its my npApostropheS their your
grammar possessiveNounPhrase hers his its mine npApostropheS theirs yours
grammar poundNumberPhrase main
grammar predicate About Again AskAbout AskAboutImplicit AskAboutWhat AskFor AskForImplicit AskVague AskWhomFor Attach
  AttachTo Attack AttackWith AuxQuery Board BoardWhat Break Brief Burn BurnWith Clean CleanWith Climb ClimbDown
  ClimbDownWhat ClimbUp ClimbUpWhat ClimbVague Close ConsultAbout ConsultAboutVague ConsultWhatAbout Continue Credits
  Cut CutWith Detach DetachFrom Dig DigWith Doff Drink Drop Eat Enter EnterOn EnumerateSuggestions Evaluate Examine
  Exits ExitsColour ExitsMode Extinguish ExtraHints Fasten FastenTo Feel FiatLux Flip Follow FullScore GetInWhat GetOff
  GetOut GetOutOf GetOutOfWhat GiveTo GiveToImplicit GiveToType2 GoAlong GoBack GoNear GoSomewhere GoThrough GoTo
  GoToMode Goodbye Hello Help Hints HintsOff HyperlinkSuggestions In Intro Inventory InventoryHybrid InventoryTall
  InventoryWide Jump JumpOff JumpOffIntransitive JumpOver KeepGoing Kiss Lie LieIn LieOn Light Listen ListenTo Lock
  LockWith Look LookAtWhat LookBehind LookBehindWhat LookDir LookDir2 LookHere LookIn LookInWhat LookThrough
  LookThroughWhat LookUnder LookUnderWhat LookUp LookX Move MoveAwayFrom MoveTo MoveWith No Notify NotifyOff NotifyOn
  Open Out PlugIn PlugInto PlugIntoWhat Pour PourInto PourOnto Pull Purloin Push PushTravelClimbDown PushTravelClimbUp
  PushTravelDir PushTravelEnter PushTravelGetOutOf PushTravelThrough PutBehind PutIn PutOn PutUnder PutWhere Query
  Query2 QueryAbout QueryVague Quit Read Record RecordEvents RecordEventsString RecordOff RecordString Remove
  ReplayQuiet ReplayString Restart Restore RestoreString Sample Save SaveString Say SayTo Score Screw ScrewWith
  ScriptOff ScriptOn ScriptString Search Seek Set SetDownWhat SetFireToWhat SetTo ShowTo ShowToImplicit ShowToType2 Sit
  SitIn SitOn Sleep Smell SmellSomething SpecialAction SpecialActionMulti Stand StandIn StandOn Strike Switch SwitchOff
  SwitchOn Take TakeFrom TakeOff TalkAbout TalkAboutImplicit TalkTo Taste TellAbout TellAboutImplicit TellAboutWhat
  TellThat TellTo TellVague Think ThinkAbout Throw ThrowAt ThrowDir ThrowDirDown ThrowTo ThrowToType2 ThrownDown TipsOff
  TipsOn ToggleDiaambigEnum Topics Touch Travel TravelVia Turn TurnTo TurnWith TypeLiteralOn TypeLiteralOnWhat TypeOn
  TypeVague Undo Unfasten UnfastenFrom Unlock UnlockWith Unplug UnplugFrom Unscrew UnscrewWith VagueTravel Verbose
  Version Wait Wear WhatAmICarrying WhatIsNoun WhatNext WhatThisGame WhatsHere WhatsThePoint WhereAmI WhereGo WhereHelp
  WhoAmI Write WriteOn WriteVague Yell Yes instructions
grammar pronounPhrase her herself him himself it itself me them themselves us you
grammar putPrep main
grammar putPrepSingleNoun main
grammar qualifiedNounPhrase main
grammar qualifiedPluralNounPhrase all allNum anyNum both definiteNum determiner theOnesContaining theOnesIn
grammar qualifiedSingularNounPhrase anyOneIn anyPlural arbitrary definite indefinite possessive theOneContaining
  theOneIn
grammar quotedStringPhrase main
grammar simpleNounPhrase adjAndOne adjAndOnes empty list literal literalAndList misc noun
grammar simplePluralPhrase adjAndOnes empty misc plural
grammar singleNoun empty multiple normal
grammar singleNounOnly main
grammar spelledHundred aHundred aHundredPlus hundreds hundredsPlus small
grammar spelledMillion aMillion aMillionAndSmall millions millionsAndSmall millionsPlus
grammar spelledNumber main
grammar spelledSmallNumber digit teen tens tensAndUnits zero
grammar spelledThousand aThousand aThousandAndSmall thousands thousandsAndSmall thousandsPlus
grammar terminalNounPhrase allBut anyBut pluralExcept
grammar throughSingleNoun main
grammar toSingleNoun main
grammar topicPhrase main misc
grammar underSingleNoun main
grammar withSingleNoun main
grammar yesOrNoPhrase no yes
function andList(1) announceBestChoice(3) askAmbiguous(3) askMissingLiteralQ(2) askMissingNoun(2) concatTokens(2)
  conjugate(2) conjugateBe(2) conjugateBeNot(2) conjugateCan(5) conjugateDoNot(2) conjugateDont(2) conjugateHavenot(2)
  conjugateHavnt(2) conjugateIm(2) conjugateIsnt(2) conjugateIve(2) conjugateMust(2) conjugateRegular(2) conjugateWas(2)
  conjugateWasnot(2) conjugateWasnt(2) genList(2) initDoerParsers(1) isListStr(1) isWordToken(1) langAdjust(1)
  listStrIs(1) literalRoleQuestion(2) makeCountedPlural(2) makeListInStr(1) makeListStr(1+) makeSentence(1)
  makeTheListStr(1) mentionA(1) mentionObj(1) mentionThe(1) mergeDuplicates(1) nounRoleQuestion(2) npListPronoun(3)
  orList(1) pastParticiple(1) spellNumber(1) spelledToInt(1) stripArticle(1) stripQuotesFrom(1) yesOrNo(0)
`;
