// Which of the engine's constructors each call of the catalogue stands for.

export interface Form {
  call: string;
  className: string;
  /**
   * For each argument of the constructor, the call's argument that fills it, or null for a null. Absent where both
   * take the same arguments, however many.
   */
  order?: (number | null)[];
}

/** A call's orders go from short to long. */
function forms(call: string, className: string, ...orders: (number | null)[][]): Form[] {
  return orders.length === 0 ? [{ call, className }] : orders.map((order) => ({ call, className, order }));
}

export const FORMS: readonly Form[] = [
  forms('all_of', 'AndCondition'),
  forms('any_of', 'OrCondition'),
  forms('always', 'AlwaysTrueCondition'),
  forms('quest_is', 'QuestInStateCondition'),
  forms('quest_part_is', 'QuestInStateCondition'),
  forms('quest_is_not', 'QuestNotInStateCondition'),
  forms('quest_part_is_not', 'QuestNotInStateCondition'),
  forms('quest_started', 'QuestStartedCondition'),
  forms('quest_not_started', 'QuestNotStartedCondition'),
  forms('quest_active', 'QuestActiveCondition'),
  forms('quest_not_active', 'QuestNotActiveCondition'),
  forms('quest_done', 'QuestCompletedCondition'),
  forms('quest_not_done', 'QuestNotCompletedCondition'),
  forms('quest_starts_with', 'QuestStateStartsWithCondition'),
  forms('quest_part_above', 'QuestStateGreaterThanCondition'),
  forms('time_passed', 'TimePassedCondition', [0, 1], [0, 2, 1]),
  forms('has_item', 'PlayerHasItemWithHimCondition'),
  forms('has_tagged_item', 'PlayerHasInfostringItemWithHimCondition'),
  forms('has_requested_item', 'PlayerHasRecordedItemWithHimCondition'),
  forms('kills_done', 'KilledForQuestCondition'),
  forms('kills_reach', 'KilledInSumForQuestCondition'),
  forms('level_above', 'LevelGreaterThanCondition'),
  forms('level_below', 'LevelLessThanCondition'),
  forms('age_above', 'AgeGreaterThanCondition'),
  forms('greets', 'GreetingMatchesNameCondition'),
  forms('line_has_error', 'SentenceHasErrorCondition'),
  forms('line_has_number', 'TextHasNumberCondition'),
  forms('trigger_is', 'TriggerInListCondition'),
  forms('player_emotes', 'EmoteCondition'),

  forms('in_order', 'MultipleActions'),
  forms('set_quest', 'SetQuestAction'),
  forms('set_quest_part', 'SetQuestAction'),
  forms('clear_quest', 'SetQuestAction', [0, null]),
  forms('clear_quest_part', 'SetQuestAction', [0, 1, null]),
  forms('set_quest_and_karma', 'SetQuestAndModifyKarmaAction'),
  forms('clear_quest_and_karma', 'SetQuestAndModifyKarmaAction', [0, null, 1]),
  forms('add_to_quest', 'IncrementQuestAction', [0, 1], [0, 2, 1]),
  forms('note_time', 'SetQuestToTimeStampAction'),
  forms('note_future_time', 'SetQuestToFutureRandomTimeStampAction', [0, 1, 2], [0, 3, 1, 2]),
  forms('say_time_left', 'SayTimeRemainingAction', [0, 1, 2], [0, 3, 1, 2]),
  forms('say_time_left_and', 'SayTimeRemainingAction', [0, 1, 2, 3], [0, 4, 1, 2, 3]),
  forms('give_xp', 'IncreaseXPAction'),
  forms('add_karma', 'IncreaseKarmaAction'),
  forms('take_karma', 'DecreaseKarmaAction'),
  forms('equip_item', 'EquipItemAction'),
  forms('equip_random_amount', 'EquipRandomAmountOfItemAction'),
  forms('drop_item', 'DropItemAction'),
  forms('drop_tagged_item', 'DropInfostringItemAction', [0, 1], [0, 2, 1]),
  forms('collect_item', 'CollectRequestedItemsAction'),
  forms('say_missing_items', 'SayRequiredItemsFromCollectionAction', [0, 1], [0, 2, 1], [0, 1, 3], [0, 2, 1, 3]),
  forms('request_random_item', 'StartRecordingRandomItemCollectionAction', [0, 1, 2], [0, 3, 1, 2]),
  forms('say_requested_item', 'SayRequiredItemAction', [0, 1], [0, 2, 1]),
  forms('drop_requested_item', 'DropRecordedItemAction'),
  forms('request_kills', 'StartRecordingKillsAction'),
  forms('request_many_kills', 'StartRecordingKillsAction'),
  forms('say', 'SayTextAction'),
  forms('emote', 'NPCEmoteAction'),
  forms('emote_around', 'NPCEmoteAction'),
  forms('complain', 'ComplainAboutSentenceErrorAction'),
  forms('teleport_to_zone', 'TeleportAction'),
  forms('show_picture', 'ExamineChatAction'),
  forms('play_sound', 'PlaySoundAction'),
].flat();

/** The choice that stands for a null in place of an enum's constant. */
export const NO_CHOICE = 'unchanged';

/** What a table calls code that has no class name of its own. */
export const NAMELESS = { condition: 'ChatCondition', action: 'ChatAction' };
