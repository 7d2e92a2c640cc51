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

/// Each slot of the second thread would keep the storage that such a job takes.
bool is_huge_job(const Entry& entry) {
  constexpr std::size_t longest_usual_line = 1000;
  return entry.type == Entry::Type::job && entry.line.content.size() > longest_usual_line;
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
      environment(text, dialect,
                  settings.installation == nullptr ? nullptr : settings.installation->host),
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

void Scan::read_ahead() {
  constexpr std::size_t least_size = 65'536;
  // Handing over a very short line costs more than reading it.
  constexpr std::ptrdiff_t sample_size = 4096;
  const bool is_worth_it = text.size() >= least_size &&
                           std::ranges::count(text.substr(0, sample_size), '\n') < sample_size / 8;
  if (!is_worth_it || scope == Scope::schedule || std::thread::hardware_concurrency() < 2) {
    return;
  }
  auto read = [this, reader = reader_, variables = environment](ParsedEntry& next) mutable {
    const bool has_entry = reader.read(next.entry);
    if (has_entry && !is_huge_job(next.entry)) {
      parse(next, variables);
    }
    return has_entry;
  };
  try {
    ahead_ = std::make_unique<ReadAhead>(std::move(read));
  } catch (const std::system_error&) {
    ahead_.reset();
  }
}

bool Scan::advance() {
  invocations_.reset();
  if (!take_entry()) {
    return false;
  }
  if (entry().type == Entry::Type::job) {
    schedule_.analyse(text, entry(), dialect);
    // Catching up goes by the machine's clock, which a job's own zone does not move.
    if (ClockChange& change = schedule_.reading.timetable.clock_change;
        change == ClockChange::catch_up && !environment.zone().empty()) {
      change = ClockChange::follow_wall_clock;
    }
  }
  return true;
}

bool Scan::take_entry() {
  const ParsedEntry* taken = ahead_ ? ahead_->take() : nullptr;
  if (taken != nullptr && !is_huge_job(taken->entry)) {
    current_ = taken;
    if (entry().type == Entry::Type::variable) {
      environment.assign(entry());
    }
    return true;
  }
  current_ = &own_;
  if (taken != nullptr) {
    own_.entry = taken->entry;
  } else if (ahead_ || !read_own_entry()) {
    own_.entry.line = {};
    return false;
  }
  parse(own_, environment);
  return true;
}

bool Scan::read_own_entry() {
  const std::size_t schedule_begin =
      settings.embedding != nullptr ? settings.embedding->schedule_begin : 0;
  const bool is_at_schedule =
      scope == Scope::schedule &&
      (entry().job_layout.stands_alone || entry().line.ending.end >= schedule_begin);
  return is_at_schedule ? read_lone_schedule({schedule_begin, text.size()})
                        : reader_.read(own_.entry);
}

void Scan::parse(ParsedEntry& next, Environment& variables) const {
  Entry& read = next.entry;
  if (read.line.content.size() > longest_line) {
    read.type = Entry::Type::unrecognized;
  } else if (read.type == Entry::Type::variable) {
    variables.assign(read);
  } else if (read.type == Entry::Type::job) {
    parse_schedule(text, read.job_layout, dialect, read.job);
    next.command.analyse(text, read, dialect, variables);
    next.command.begins_with_user =
        kind == Kind::user && begins_with_user(text, read, settings.installation);
  }
}

bool Scan::read_lone_schedule(Span span) {
  Entry& lone = own_.entry;
  if (lone.job_layout.stands_alone) {
    return false;
  }
  lone.type = Entry::Type::job;
  lone.span = lone.job.span = lone.line.content = span;
  lone.line.ending = {span.end, span.end};
  lone.continuations.clear();
  lone.job.command = {text.size(), text.size()};
  lone.job_layout = lay_out_schedule(text, span.begin, dialect);
  return true;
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

std::optional<Destination> Scan::destination() const {
  if (const Installation* installed = settings.installation) {
    return Destination{installed->place, installed->path};
  }
  return settings.destination != nullptr ? std::optional{*settings.destination} : std::nullopt;
}

std::optional<std::string_view> Scan::owner() const {
  const auto name_in = [](const auto* placed) {
    return placed->place == Place::spool ? std::optional{base_name(placed->path)} : std::nullopt;
  };
  if (settings.embedding != nullptr) {
    return settings.embedding->owner.empty()
               ? std::nullopt
               : std::optional<std::string_view>{settings.embedding->owner};
  }
  if (settings.installation != nullptr) {
    return name_in(settings.installation);
  }
  if (settings.destination != nullptr) {
    return name_in(settings.destination);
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
