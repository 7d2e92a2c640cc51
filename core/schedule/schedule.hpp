#pragma once

#include <array>
#include <chrono>
#include <string>
#include <vector>

#include "core/schedule/field_kind.hpp"
#include "core/schedule/item.hpp"
#include "core/schedule/value_set.hpp"

namespace cronlint {

struct Field {
  FieldKind kind = FieldKind::minute;
  Span span;
  /// Empty where the schedule does not have this field.
  std::vector<Item> items;

  [[nodiscard]] bool present() const { return !items.empty(); }
  /// The values selected in every month: `L`, `W` and `#` add none, and `a~b` adds all that it may
  /// pick. Absent seconds select 0; any other absent field selects all.
  [[nodiscard]] ValueSet values() const;
  /// Whether the other field selects all that this one does, `L`, `W` and `#` included.
  [[nodiscard]] bool is_within(const Field& other) const;

  friend bool operator==(const Field& left, const Field& right) {
    return left.kind == right.kind && left.items == right.items;
  }
};

/// A view of a field whose kind is part of its type, so that only like compares with like.
template <FieldKind Kind>
class FieldOf {
 public:
  explicit FieldOf(const Field& field) : field_(&field) {}

  static constexpr Bounds legal_range() { return cronlint::legal_range(Kind); }
  [[nodiscard]] const Field& field() const { return *field_; }
  [[nodiscard]] ValueSet values() const { return field_->values(); }
  [[nodiscard]] bool matches(int value) const {
    return values().contains(Kind == FieldKind::day_of_week && value == 7 ? 0 : value);
  }
  [[nodiscard]] bool implies(FieldOf other) const { return field_->is_within(*other.field_); }
  [[nodiscard]] bool implied_by(FieldOf other) const { return other.implies(*this); }

 private:
  const Field* field_;
};

struct TimePart {
  FieldOf<FieldKind::second> second;
  FieldOf<FieldKind::minute> minute;
  FieldOf<FieldKind::hour> hour;
};

struct DatePart {
  FieldOf<FieldKind::day_of_month> day_of_month;
  FieldOf<FieldKind::month> month;
  FieldOf<FieldKind::day_of_week> day_of_week;
  FieldOf<FieldKind::year> year;
};

/// The AST of a schedule. Its queries combine the day fields as Vixie cron does.
class Schedule {
 public:
  Schedule();

  Field& operator[](FieldKind kind) { return fields_[index_of(kind)]; }
  const Field& operator[](FieldKind kind) const { return fields_[index_of(kind)]; }

  template <FieldKind Kind>
  [[nodiscard]] FieldOf<Kind> get() const {
    return FieldOf<Kind>((*this)[Kind]);
  }
  [[nodiscard]] auto second() const { return get<FieldKind::second>(); }
  [[nodiscard]] auto minute() const { return get<FieldKind::minute>(); }
  [[nodiscard]] auto hour() const { return get<FieldKind::hour>(); }
  [[nodiscard]] auto day_of_month() const { return get<FieldKind::day_of_month>(); }
  [[nodiscard]] auto month() const { return get<FieldKind::month>(); }
  [[nodiscard]] auto day_of_week() const { return get<FieldKind::day_of_week>(); }
  [[nodiscard]] auto year() const { return get<FieldKind::year>(); }
  [[nodiscard]] TimePart time() const { return {second(), minute(), hour()}; }
  [[nodiscard]] DatePart date() const { return {day_of_month(), month(), day_of_week(), year()}; }

  /// All seven fields, present or not.
  [[nodiscard]] const std::array<Field, 7>& fields() const { return fields_; }
  [[nodiscard]] std::vector<FieldKind> present_fields() const;

  [[nodiscard]] bool matches(std::chrono::local_seconds time) const;
  /// Whether the other schedule runs whenever this one does, from 1970 to 2099.
  [[nodiscard]] bool implies(const Schedule& other) const;
  [[nodiscard]] bool implied_by(const Schedule& other) const { return other.implies(*this); }

  friend bool operator==(const Schedule&, const Schedule&) = default;

 private:
  std::array<Field, 7> fields_;
};

/// Text that parses back to an equal value, if this one is valid.
std::string to_string(const Item& item, FieldKind kind);
std::string to_string(const Field& field);
std::string to_string(const Schedule& schedule);

}  // namespace cronlint
