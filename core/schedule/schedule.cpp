#include "core/schedule/schedule.hpp"

#include "core/schedule/timetable.hpp"

namespace cronlint {

ValueSet Field::values() const {
  return select(*this).values;
}

bool Field::is_within(const Field& other) const {
  if (!is_day_field(kind)) {
    return values().is_subset_of(other.values());
  }
  Schedule narrow;
  Schedule wide;
  narrow[kind] = *this;
  wide[kind] = other;
  return narrow.implies(wide);
}

Schedule::Schedule() {
  for (const FieldKind kind : all_field_kinds) {
    (*this)[kind].kind = kind;
  }
}

std::vector<FieldKind> Schedule::present_fields() const {
  std::vector<FieldKind> kinds;
  for (const Field& field : fields_) {
    if (field.present()) {
      kinds.push_back(field.kind);
    }
  }
  return kinds;
}

bool Schedule::matches(std::chrono::local_seconds time) const {
  return find_local_run(to_recurrence(timetable_of(*this)), time, time, Direction::forward)
      .has_value();
}

bool Schedule::implies(const Schedule& other) const {
  return timetable_of(*this).implies(timetable_of(other));
}

}  // namespace cronlint
