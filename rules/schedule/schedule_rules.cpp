#include "rules/schedule/schedule_rules.hpp"

#include "rules/schedule/comment_mismatch.hpp"
#include "rules/schedule/day_fields_combine.hpp"
#include "rules/schedule/daylight_saving.hpp"
#include "rules/schedule/every_minute_of_day.hpp"
#include "rules/schedule/every_minute_of_hour.hpp"
#include "rules/schedule/field_count.hpp"
#include "rules/schedule/invalid_nth.hpp"
#include "rules/schedule/invalid_step.hpp"
#include "rules/schedule/invalid_syntax.hpp"
#include "rules/schedule/never_runs.hpp"
#include "rules/schedule/non_portable.hpp"
#include "rules/schedule/redundant_item.hpp"
#include "rules/schedule/reversed_range.hpp"
#include "rules/schedule/schedule_mismatch.hpp"
#include "rules/schedule/skips_short_months.hpp"
#include "rules/schedule/step_exceeds_range.hpp"
#include "rules/schedule/too_frequent.hpp"
#include "rules/schedule/uneven_step.hpp"
#include "rules/schedule/unknown_name.hpp"
#include "rules/schedule/unsupported_syntax.hpp"
#include "rules/schedule/value_out_of_range.hpp"

namespace cronlint {

void add_schedule_rules(Registry& registry) {
  registry.add<ValueOutOfRange, InvalidStep, InvalidNth, InvalidSyntax, UnknownName, FieldCount,
               ReversedRange, UnsupportedSyntax, NonPortable, NeverRuns, StepExceedsRange,
               UnevenStep, EveryMinuteOfHour, DayFieldsCombine, SkipsShortMonths, RedundantItem,
               DaylightSaving, ScheduleMismatch>();
  registry.add_yielding<EveryMinuteOfDay>();
  // Last, since they yield to the others.
  registry.add_yielding<TooFrequent, CommentMismatch>();
}

}  // namespace cronlint
