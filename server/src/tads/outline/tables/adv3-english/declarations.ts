export const DECLARATIONS = `
token tokApostropheS tokPluralApostrophe tokAbbrPeriod tokPoundInt
vocabulary noun adjective plural adjApostS literalAdjective digitWord teenWord tensWord ordinalWord
template VocabObject 'vocabWords
template Thing 'vocabWords 'name @location? "desc?
template Room 'roomName 'destName? 'name? "desc?
template Actor 'vocabWords 'name @location? "npcDesc
template Passage ->masterObject inherited
template OneWayRoomConnector ->destination
template Enterable ->connector inherited
template Exitable ->connector inherited
template TravelMessage ->destination "travelDesc|[eventList
template NoTravelMessage "travelDesc|[eventList
template DeadEndConnector 'apparentDestName? "travelDesc|[eventList
template Unthing 'vocabWords 'name @location? 'notHereMsg?
template ThingState 'listName_ +listingOrder?
grammar aboutTopicPhrase main
grammar actorBadCommandPhrase main
grammar adjPhrase adj adjAdj
grammar adjWord adj adjAbbr adjApostS
grammar atSingleNoun main
grammar commandOnlyConjunction nonSentenceEnding sentenceEnding
grammar commandOrNounConjunction main
grammar completeNounPhrase main miscPrep
grammar completeNounPhraseWithAll main
grammar completeNounPhraseWithoutAll her herself him himself it itself me qualified them themselves yourself
grammar compoundNounPhrase of simple
grammar compoundPluralPhrase of simple
grammar detPluralNounPhrase main
grammar detPluralOnlyNounPhrase main
grammar directionName aft down east fore in north northeast northwest out port south southeast southwest starboard up
  west
grammar disambigList list single
grammar disambigListItem noun ordinal plural possessive
grammar disambigOrdinalList head tail
grammar disambigPhrase all any both list ordinalList
grammar exceptList list single
grammar exceptNounPhrase singleComplete singlePossessive
grammar explicitDetPluralNounPhrase definite definiteNumber possessive possessiveNumber
grammar explicitDetPluralOnlyNounPhrase definite definiteNumber possessive possessiveNumber
grammar firstCommandPhrase askTellActorTo withActor
grammar forSingleNoun main
grammar fromSingleNoun main
grammar implicitDetPluralOnlyNounPhrase main
grammar inSingleNoun main
grammar indetPluralNounPhrase basic locational
grammar indetPluralOnlyNounPhrase basic locational
grammar indetSingularNounPhrase basic locational
grammar literalAdjPhrase literalAdj number string
grammar literalPhrase empty miscList string
grammar mainDisambigPhrase main
grammar miscWordList list wordOrNumber
grammar nonTerminalNounMultiList multi pair
grammar nounConjunction main
grammar nounList empty list nonTerminal terminal
grammar nounMultiList multi nonterminal
grammar nounPhrase main
grammar nounWord noun nounAbbr
grammar numberPhrase digits spelled
grammar onSingleNoun main
grammar oopsCommand main
grammar oopsPhrase main missing
grammar outOfSingleNoun main
grammar pluralPhrase main
grammar possessiveAdjPhrase her his its my npApostropheS ppApostropheS their your
grammar possessiveNounPhrase hers his its mine npApostropheS theirs yours
grammar poundNumberPhrase main
grammar predicate About Again AskAbout AskAboutImplicit AskAboutWhat AskFor AskVague AskWhomFor AttachTo AttachToWhat
  Attack AttackWith Board Break Burn BurnWith Clean CleanWith Climb ClimbDown ClimbDownWhat ClimbUp ClimbUpWhat Close
  Consult ConsultAbout ConsultWhatAbout Credits CutWith CutWithWhat Debug Detach DetachFrom Dig DigWith Doff Drink Drop
  Eat Enter EnterOn EnterOnWhat Examine Exits ExitsMode Extinguish Fasten FastenTo Feel Flip Follow Footnote
  FootnotesFull FootnotesMedium FootnotesOff FootnotesStatus FullScore GetOffOf GetOut GetOutOf GiveTo GiveToType2
  GiveToWhom GoBack GoThrough Goodbye Hello Hint HintsOff In Inventory InventoryTall InventoryWide Jump JumpOff JumpOffI
  JumpOver Kiss Lie LieOn Light ListenImplicit ListenTo Lock LockWith Look LookBehind LookIn LookThrough LookUnder Move
  MoveTo MoveWith No Notify NotifyOff NotifyOn Oops OopsOnly Open Out Pause PlugIn PlugInto PlugIntoWhat Port Pour
  PourInto PourOnto Pull Push PushTravelClimbDown PushTravelClimbUp PushTravelDir PushTravelEnter PushTravelGetOutOf
  PushTravelThrough PutBehind PutIn PutInWhat PutOn PutUnder Quit Read Record RecordEvents RecordEventsString RecordOff
  RecordString Remove ReplayQuiet ReplayString Restart Restore RestoreDefaults RestoreString Save SaveDefaults
  SaveString Score Screw ScrewWith Script ScriptOff ScriptString Search Set SetTo ShowTo ShowToType2 ShowToWhom Sit
  SitOn Sleep Smell SmellImplicit Stand StandOn Starboard Strike Switch Take TakeFrom TalkTo TalkToWhat Taste TellAbout
  TellAboutImplicit TellAboutWhat TellVague Terse Throw ThrowAt ThrowDir ThrowDirDown ThrowTo ThrowToType2 TipsOff
  TipsOn Topics Travel Turn TurnOff TurnOn TurnTo TurnWith TypeLiteralOn TypeLiteralOnWhat TypeOn Undo Unfasten
  UnfastenFrom Unlock UnlockWith Unplug UnplugFrom Unscrew UnscrewWith VagueTravel Verbose Version Wait Wear Yell Yes
  instructions
grammar qualifiedNounPhrase main
grammar qualifiedPluralNounPhrase all allNum anyNum both determiner theOnesIn
grammar qualifiedSingularNounPhrase anyOneIn anyPlural arbitrary definite indefinite possessive theOneIn
grammar quotedStringPhrase main
grammar simpleNounPhrase adj adjAndOne adjNP empty misc noun nounAndNumber number numberAndNoun
grammar simplePluralPhrase adj adjAndOnes empty misc plural poundNum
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
grammar withSingleNoun main
function buildParam(2) buildSynthParam(2) intOrdinal(1) intToDecimal(2) parseInt(1) parseIntTokens(1) spellInt(1)
  spellIntBelow(2) spellIntBelowExt(4) spellIntExt(2) spellIntOrdinal(1) spellIntOrdinalExt(2) stripQuotesFrom(1)
  withTense(2) yesOrNo(0)
property adj_ and_ ap_ apost_ dirMatch dp_ except_ fname_ hun_ item_ look_ mainPhraseText mil_ misc_ nonstop_ noun_ np
  np1_ np2_ numMatch num_ numval nxt_ of_ off_ on_ oops_ ord1_ ord2_ period_ plural_ poss_ quiet_ sep_ stat_ tens_ the_
  thou_ units_`;
