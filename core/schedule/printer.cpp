#include <fmt/format.h>

#include "core/schedule/names.hpp"
#include "core/schedule/schedule.hpp"
#include "core/text/ascii.hpp"

namespace cronlint {
namespace {

struct TermPrinter {
  FieldKind kind;

  std::string operator()(const Value& value) const {
    if (is_named(value)) {
      return std::string(short_name(kind, value.number));
    }
    return value.spelling == Spelling::implied ? "" : std::to_string(written_number(value));
  }
  std::string operator()(const Range& range) const {
    if (range.form == RangeForm::closed) {
      return fmt::format("{}-{}", (*this)(range.first), (*this)(range.last));
    }
    return range.form == RangeForm::open ? (*this)(range.first) : "*";
  }
  std::string operator()(const Step& step) const {
    return fmt::format("{}/{}", (*this)(step.range), step.size.number);
  }
  std::string operator()(const Last& last) const {
    return fmt::format("L{}{}", last.offset ? fmt::format("-{}", last.offset->number) : "",
                       last.workday ? "W" : "");
  }
  std::string operator()(const LastWeekday& last) const { return (*this)(last.weekday) + "L"; }
  std::string operator()(const NthWeekday& nth) const {
    return fmt::format("{}#{}", (*this)(nth.weekday), nth.nth.number);
  }
  std::string operator()(const NearestWeekday& nearest) const { return (*this)(nearest.day) + "W"; }
  std::string operator()(const Random& random) const {
    return fmt::format("{}~{}", (*this)(random.window.first), (*this)(random.window.last));
  }
  std::string operator()(Unspecified /*term*/) const { return "?"; }
  std::string operator()(Opaque /*term*/) const { return "{{}}"; }
  std::string operator()(Malformed /*term*/) const { return ""; }
};

}  // namespace

std::string to_string(const Item& item, FieldKind kind) {
  return std::visit(TermPrinter{kind}, item.term);
}

std::string to_string(const Field& field) {
  std::vector<std::string> items;
  items.reserve(field.items.size());
  for (const Item& item : field.items) {
    items.push_back(to_string(item, field.kind));
  }
  return join(items, ",");
}

std::string to_string(const Schedule& schedule) {
  std::vector<std::string> fields;
  for (const FieldKind kind : schedule.present_fields()) {
    fields.push_back(to_string(schedule[kind]));
  }
  return join(fields, " ");
}

}  // namespace cronlint
