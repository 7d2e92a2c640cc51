#include "linter/follow/variables.hpp"

#include <utility>

#include <fmt/format.h>

#include "core/crontab/places.hpp"
#include "core/text/ascii.hpp"

namespace cronlint {
namespace {

bool is_same_place_or_unknown(const ShellValue* earlier, const ShellValue* later) {
  const auto place = earlier != nullptr ? place_of(earlier->symbol) : std::nullopt;
  return place && (later == nullptr || !later->is_known() || place_of(later->symbol) == place);
}

}  // namespace

Variables Variables::below(const Variables& parent) {
  Variables child(parent.environments_);
  child.parent_ = &parent;
  return child;
}

const ShellValue* Variables::find(std::string_view name) const {
  const auto found = own_.find(name);
  return found != own_.end() ? found->second.get() : find_inherited(name);
}

const ShellValue* Variables::find_inherited(std::string_view name) const {
  if (parent_ != nullptr) {
    const ShellValue* inherited = parent_->find_inherited(name);
    const auto found = parent_->own_.find(name);
    if (found == parent_->own_.end()) {
      return inherited;
    }
    const bool is_exported = inherited != nullptr || parent_->exported_.contains(name);
    return is_exported ? found->second.get() : nullptr;
  }
  for (const Environment* environment : environments_) {
    if (const auto found = environment->find(name); found != environment->end()) {
      // An image declares a variable as empty for its user to fill in.
      return found->second.text().empty() ? nullptr : &found->second;
    }
  }
  return nullptr;
}

void Variables::set(const std::string& name, ShellValue value) {
  if (value.text().empty()) {
    emptied_.insert(name);
  }
  put(name, std::make_shared<const ShellValue>(std::move(value)));
}

void Variables::put(const std::string& name, std::shared_ptr<const ShellValue> value) {
  if (!changes_.empty() && !changes_.back().contains(name)) {
    auto& before = changes_.back()[name];
    if (const auto found = own_.find(name); found != own_.end()) {
      before = found->second;
    }
  }
  own_[name] = std::move(value);
}

// An array is kept as the variables "NAME[0]", "NAME[1]" and so on, with its size in "NAME[#]".

std::optional<std::vector<ShellValue>> Variables::find_array(const std::string& name) const {
  const ShellValue* size = find(name + "[#]");
  if (size == nullptr) {
    return std::nullopt;
  }
  std::vector<ShellValue> elements;
  for (int index = 0; index < parse_digits(size->text()); ++index) {
    const ShellValue* element = find(fmt::format("{}[{}]", name, index));
    if (element == nullptr) {
      return std::nullopt;
    }
    elements.push_back(*element);
  }
  return elements;
}

void Variables::set_array(const std::string& name,
                          std::optional<std::vector<ShellValue>> elements) {
  forget(name);
  if (!elements) {
    forget(name + "[#]");
    return;
  }
  set(name + "[#]", ShellValue::implied(std::to_string(elements->size()), {}));
  for (std::size_t index = 0; index < elements->size(); ++index) {
    set(fmt::format("{}[{}]", name, index), std::move((*elements)[index]));
  }
}

void Variables::forget_if_inherited(const std::string& name) {
  if (!own_.contains(name) && find_inherited(name) != nullptr) {
    forget(name);
  }
}

void Variables::forget_empty_ones() {
  for (const std::string& name : std::exchange(emptied_, {})) {
    if (const ShellValue* value = find(name); value != nullptr && value->text().empty()) {
      forget(name);
    }
  }
}

void Variables::undo_changes() {
  for (auto& [name, before] : changes_.back()) {
    if (before) {
      own_[name] = std::move(*before);
    } else {
      own_.erase(name);
    }
  }
  changes_.pop_back();
}

void Variables::doubt_changes(bool keeps_cron_paths) {
  Slots settled;
  for (const auto& [name, before] : changes_.back()) {
    const std::shared_ptr<const ShellValue>& now = own_[name];
    // A variable that had no value, as in `[ -z "$A" ] && A=1`, has only the one that it got.
    const ShellValue* earlier = before ? before->get() : find_inherited(name);
    const bool had_none = !before && earlier == nullptr;
    const bool is_same = earlier != nullptr && now != nullptr && earlier->symbol == now->symbol;
    if (had_none || is_same) {
      settled[name] = now;
    } else if (keeps_cron_paths && before && is_same_place_or_unknown(earlier, now.get())) {
      settled[name] = *before;
    } else {
      settled[name] = nullptr;
    }
  }
  undo_changes();
  for (auto& [name, value] : settled) {
    put(name, std::move(value));
  }
}

}  // namespace cronlint
