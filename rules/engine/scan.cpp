#include "rules/engine/scan.hpp"

#include "core/crontab/kind.hpp"
#include "core/limits.hpp"
#include "core/text/ascii.hpp"
#include "rules/analysis/invocations.hpp"
#include "rules/analysis/user_names.hpp"
#include "rules/engine/embedding.hpp"

namespace cronlint {

namespace {

MaskedTemplate mask(std::string_view text, const Settings& settings) {
  // What is installed is past templating: there, a placeholder is a fault.
  MaskedTemplate masked =
      settings.installation == nullptr ? mask_placeholders(text, settings.path) : MaskedTemplate{};
  if (settings.embedding != nullptr && has_placeholder(settings.embedding->masked)) {
    masked.text = masked.text.empty() ? text : masked.text;
    std::ranges::transform(masked.text, settings.embedding->masked, masked.text.begin(),
                           [](char own, char given) { return given == opaque_byte ? given : own; });
  }
  return masked;
}

}  // namespace

Scan::Scan(const SourceText& scanned, const Settings& chosen)
    : source(scanned),
      settings(chosen),
      scope(settings.installation != nullptr ? Scope::installed
                                             : std::min(settings.scope, Scope::file)),
      masked(mask(source.text, settings)),
      text(masked.text.empty() ? source.text : masked.text),
      directives(find_directives(text)),
      dialect(choose_dialect()),
      is_kind_guessed(!stated_kind()),
      kind(is_kind_guessed ? kind_from_content(source.text, text, dialect) : *stated_kind()),
      environment(text, dialect, host()),
      reader_(text, dialect, kind, settings.installation == nullptr) {}

const Dialect* Scan::commented_dialect() const {
  const Dialect* chosen = nullptr;
  for (const Directive& directive : directives) {
    if (chosen == nullptr && directive.type == Directive::Type::dialect &&
        !directive.list.empty()) {
      chosen = find_dialect(directive.values(text).front().of(text));
    }
  }
  return chosen;
}

const Dialect& Scan::choose_dialect() const {
  const Dialect* chosen = settings.dialect ? find_dialect(*settings.dialect) : commented_dialect();
  chosen = chosen != nullptr ? chosen : find_dialect(settings.default_dialect);
  return chosen != nullptr ? *chosen : generic_dialect();
}

std::optional<Kind> Scan::stated_kind() const {
  if (!dialect.file.user_column) {
    return Kind::user;
  }
  std::optional<Kind> chosen = settings.kind;
  for (const Directive& directive : directives) {
    if (!chosen && directive.type == Directive::Type::kind && !directive.list.empty()) {
      chosen = parse_kind(directive.values(text).front().of(text));
    }
  }
  if (!chosen && settings.installation != nullptr) {
    chosen = settings.installation->place == Place::spool ? Kind::user : Kind::system;
  }
  chosen = chosen ? chosen : settings.default_kind;
  return chosen || settings.destination != nullptr ? chosen : kind_from_path(settings.path);
}

bool Scan::advance() {
  invocations_.reset();
  if (!read_entry()) {
    entry_.line = {};
    return false;
  }
  if (entry_.line.content.size() > longest_line) {
    entry_.type = Entry::Type::unrecognized;
  } else if (entry_.type == Entry::Type::variable) {
    environment.assign(entry_);
  } else if (entry_.type == Entry::Type::job) {
    analyse_job();
  }
  return true;
}

bool Scan::read_entry() {
  if (scope != Scope::schedule) {
    return reader_.read(entry_);
  }
  // A lone schedule is the last entry. Comment lines may come before it.
  if (entry_.job_layout.stands_alone) {
    return false;
  }
  const std::size_t schedule_begin =
      settings.embedding != nullptr ? settings.embedding->schedule_begin : 0;
  if (entry_.line.ending.end < schedule_begin) {
    return reader_.read(entry_);
  }
  read_lone_schedule({schedule_begin, text.size()});
  return true;
}

void Scan::read_lone_schedule(Span span) {
  entry_.type = Entry::Type::job;
  entry_.span = entry_.job.span = entry_.line.content = span;
  entry_.line.ending = {span.end, span.end};
  entry_.continuations.clear();
  entry_.job.command = {text.size(), text.size()};
  entry_.job_layout = lay_out_schedule(text, span.begin, dialect);
}

void Scan::analyse_job() {
  parse_schedule(text, entry_.job_layout, dialect, entry_.job);
  schedule_.analyse(text, entry_, dialect);
  // Catching up goes by the machine's clock, which a job's own zone does not move.
  ClockChange& change = schedule_.reading.timetable.clock_change;
  if (change == ClockChange::catch_up && !environment.zone().empty()) {
    change = ClockChange::follow_wall_clock;
  }
  command_.analyse(text, entry_, dialect, environment);
  command_.begins_with_user =
      kind == Kind::user && begins_with_user(text, entry_, settings.installation);
}

std::string_view Scan::excess() const {
  if (entry().line.content.size() > longest_line) {
    return "is longer than the limit of 1 MiB";
  }
  if (entry().type != Entry::Type::job) {
    return {};
  }
  if (command().own().syntax.too_deep) {
    return "nests its shell command deeper than the limit of 200";
  }
  if (command().has_unread_scripts) {
    return "has more 'sh -c' strings than the limit of 64, or nests them more than 4 deep";
  }
  return {};
}

std::size_t Scan::line_of(std::size_t offset) const {
  if (!lines_) {
    lines_.emplace(source.text);
  }
  return lines_->line_of(offset);
}

const Installation* Scan::destination() const {
  return settings.installation != nullptr ? settings.installation : settings.destination;
}

const Host* Scan::host() const {
  return destination() != nullptr ? destination()->host : nullptr;
}

std::optional<std::string_view> Scan::owner() const {
  if (const Installation* placed = destination()) {
    if (placed->place == Place::cron_d && !dialect.file.user_column) {
      return "root";
    }
    const std::string_view name = base_name(placed->path);
    const bool is_known = placed->place == Place::spool && !has_placeholder(name);
    return is_known ? std::optional{name} : std::nullopt;
  }
  if (settings.embedding != nullptr) {
    return settings.embedding->owner.empty()
               ? std::nullopt
               : std::optional<std::string_view>{settings.embedding->owner};
  }
  return is_one_of(folder_name(settings.path), {"crontabs", "tabs"})
             ? std::optional{base_name(settings.path)}
             : std::nullopt;
}

bool Scan::is_privileged() const {
  return kind == Kind::system || owner().value_or(base_name(settings.path)) == "root";
}

const Zone* Scan::zone() const {
  const std::string_view name = environment.zone().empty() ? settings.zone : environment.zone();
  if (name != zone_name_) {
    zone_name_ = name;
    zone_ = name.empty() ? std::nullopt : Zone::load(name);
  }
  return zone_ ? &*zone_ : nullptr;
}

const std::vector<Invocation>& Scan::invocations() const {
  if (!invocations_) {
    invocations_ =
        entry().type == Entry::Type::job ? list_invocations(command()) : std::vector<Invocation>{};
  }
  return *invocations_;
}

}  // namespace cronlint
