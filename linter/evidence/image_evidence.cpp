#include "linter/evidence/image_evidence.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fnmatch.h>

#include "core/text/printable.hpp"
#include "linter/host/cron_locations.hpp"
#include "linter/tree/paths.hpp"
#include "rules/machine/file_names.hpp"

namespace cronlint {
namespace {

/// A copy of the file inside an image.
struct Copy {
  std::string path;
  const Instruction* instruction;
  /// It was copied by its own name, or by one that hints at cron, and not just along with others.
  bool is_singled_out;
};

/// What one stage does with the file.
struct Fate {
  std::vector<Copy> copies;
  /// Where `crontab` puts it, or a daemon is pointed at it.
  std::optional<Copy> as_users;
  bool is_served = false;
  bool is_installed = false;
  std::vector<std::string_view> mended_rules;
};

/// What is below the part of `path` that the pattern matches: nothing if it matches none, and an
/// empty text if all.
std::optional<std::string> match_start(std::string_view pattern, const std::string& path) {
  const std::string whole = resolve_path("/", pattern);
  if (whole.find_first_of("*?[") == std::string::npos) {
    return whole == path ? std::optional<std::string>("")
                         : std::optional<std::string>(path_below(whole, path));
  }
  for (std::size_t end = path.size(); end > 0 && end != std::string::npos;
       end = path.rfind('/', end - 1)) {
    if (fnmatch(whole.c_str(), path.substr(0, end).c_str(), FNM_PATHNAME) == 0) {
      return path.substr(std::min(end + 1, path.size()));
    }
  }
  return std::nullopt;
}

std::optional<Copy> copy_by(const BuildStep& step, const Copy& source) {
  const auto below = match_start(step.from, source.path);
  if (!below) {
    return std::nullopt;
  }
  const bool is_into_folder = step.to.ends_with('/') || place_of(step.to + "/file") ||
                              contains(step.from, '*') ||
                              WordList("/etc /tmp /root /opt /srv /home").has(step.to);
  const std::string name =
      below->empty() && is_into_folder ? std::string(base_name(source.path)) : *below;
  const bool is_named = below->empty() || contains(base_name(step.from), "cron");
  return Copy{
      resolve_path("/", join_path(step.to, name)),
      step.from_stage || source.instruction != nullptr ? source.instruction : step.instruction,
      source.instruction == nullptr ? is_named : is_named || source.is_singled_out};
}

void take_step(const BuildStep& step, const std::vector<Copy>& sources, Fate& fate) {
  using Type = BuildStep::Type;
  constexpr std::size_t most_copies = 16;
  for (const Copy& source : sources) {
    const auto copy = copy_by(step, source);
    if (!copy) {
      continue;
    }
    if (step.type == Type::move || step.type == Type::remove) {
      std::erase_if(fate.copies, [&](const Copy& each) { return each.path == source.path; });
    }
    if (step.type <= Type::move && fate.copies.size() < most_copies) {
      fate.copies.push_back(*copy);
    } else if (step.type == Type::install) {
      fate.as_users = Copy{"/var/spool/cron/crontabs/" + step.to, source.instruction, true};
      fate.is_installed = true;
    } else if (step.type == Type::serve) {
      fate.as_users = source;
      fate.is_served = true;
    } else if (step.type == Type::strip_returns) {
      fate.mended_rules.insert(fate.mended_rules.end(), {"carriage-return", "wrong-encoding"});
    } else if (step.type == Type::append) {
      fate.mended_rules.emplace_back("missing-final-newline");
    } else if (step.type == Type::substitute) {
      fate.mended_rules.emplace_back("unexpanded-variable");
    }
  }
}

std::vector<Fate> trace(const Image& image, const std::string& path) {
  std::vector<Fate> fates;
  for (const Stage& stage : image.stages()) {
    Fate fate;
    for (const BuildStep& step : stage.steps) {
      if (step.type != BuildStep::Type::add) {
        take_step(step, std::vector(fate.copies), fate);
      } else {
        take_step(step,
                  step.from_stage ? fates.at(*step.from_stage).copies : std::vector<Copy>{{path}},
                  fate);
      }
    }
    fates.push_back(std::move(fate));
  }
  return fates;
}

/// Null where there is none, or several.
const ImageDaemon* own_daemon(const Stage& stage) {
  const bool is_one =
      !stage.installed.empty() &&
      std::ranges::count(stage.installed, stage.installed.front()) == std::ssize(stage.installed);
  return stage.started != nullptr || !is_one ? stage.started : stage.installed.front();
}

/// Sets the dialect, and says what the image is.
std::string name_daemon(const Stage& stage, Evidence& evidence) {
  const ImageDaemon* daemon = own_daemon(stage);
  const Dialect* usual = stage.system != nullptr ? find_dialect(stage.system->dialect) : nullptr;
  if (daemon == nullptr && !stage.installed.empty()) {
    evidence.is_conflicting = true;
    return "an image with several daemons";
  }
  if (usual != nullptr && (daemon == nullptr || daemon->dialect == usual->reported_name())) {
    evidence.dialect = usual->name;
    return std::string(stage.system->label);
  }
  if (daemon == nullptr) {
    return "an image of an unknown system";
  }
  evidence.dialect = daemon->dialect;
  evidence.is_conflicting = daemon->dialect.empty();
  return fmt::format("an image with {}", daemon->label);
}

/// Sets the kind and the destination, and says where the file goes.
std::string name_destination(const Stage& stage, const Fate& fate, const Copy* placed,
                             Evidence& evidence) {
  const Dialect* dialect = find_dialect(evidence.dialect);
  const Place place = placed != nullptr ? *place_of(placed->path) : Place::spool;
  // Such a daemon is given its file in some way that was not seen, if at all.
  const bool ignores_place = dialect != nullptr && place != Place::spool &&
                             dialect->host.names == HostBehaviour::Names::no_system_files &&
                             (stage.has_unseen_script || !dialect->host.trust);
  if (fate.is_served || (ignores_place && !fate.is_installed)) {
    evidence.kind = Kind::user;
    return "into";
  }
  const bool is_read_there =
      placed != nullptr && (place == Place::spool || dialect == nullptr ||
                            loads_name(dialect->host.names, base_name(placed->path)));
  if (fate.is_installed && (!is_read_there || place == Place::spool)) {
    evidence.kind = Kind::user;
    evidence.destination = {
        .place = Place::spool, .path = fate.as_users->path, .is_through_crontab = true};
    return "for 'crontab' into";
  }
  if (placed == nullptr) {
    return "into";
  }
  const bool is_both = place != Place::spool && (fate.is_installed || stage.has_unseen_script);
  evidence.destination = {place, placed->path, is_both, is_both && !fate.is_installed};
  evidence.kind =
      is_both ? std::nullopt : std::optional{place == Place::spool ? Kind::user : Kind::system};
  return fmt::format("to {} in", excerpt(placed->path));
}

std::optional<Evidence> weigh(const Image& image, const Stage& stage, const Fate& fate,
                              bool is_final) {
  const auto is_placed = [](const Copy& copy) {
    return place_of(copy.path).value_or(Place::periodic) != Place::periodic;
  };
  const auto last_placed = std::find_if(fate.copies.rbegin(), fate.copies.rend(), is_placed);
  const Copy* placed = last_placed != fate.copies.rend() ? &*last_placed : nullptr;
  const Copy* decisive = fate.as_users && placed == nullptr ? &*fate.as_users : placed;
  if (decisive == nullptr && is_final && !fate.copies.empty()) {
    // Along with all the rest, it counts only where the daemon has no other file.
    const auto feeds_daemon = [](const BuildStep& step) {
      return step.type == BuildStep::Type::install || step.type == BuildStep::Type::serve ||
             contains(step.to, "/cron");
    };
    const bool has_daemon = stage.started != nullptr || !stage.installed.empty();
    const auto singled_out = std::ranges::find_if(fate.copies, &Copy::is_singled_out);
    const bool comes_with_one = stage.system != nullptr && stage.system->dialect == "busybox";
    if (singled_out != fate.copies.end()
            ? has_daemon || comes_with_one
            : has_daemon && std::ranges::none_of(stage.steps, feeds_daemon)) {
      decisive = singled_out != fate.copies.end() ? &*singled_out : fate.copies.data();
    }
  }
  if (decisive == nullptr) {
    return std::nullopt;
  }
  Evidence evidence{.mended_rules = fate.mended_rules};
  const std::string system = name_daemon(stage, evidence);
  const std::string place = name_destination(stage, fate, placed, evidence);
  if (evidence.destination && !stage.has_unseen_script) {
    evidence.destination->local_programs = stage.local_programs;
  }
  const Instruction& instruction = *decisive->instruction;
  evidence.reason = fmt::format("{}:{} copies it {} {}", printable(image.shown_path()),
                                instruction.line, place, system);
  evidence.instruction = {instruction.span, evidence.reason,
                          OtherFile{image.path(), instruction.line, instruction.column}};
  return evidence;
}

}  // namespace

std::optional<Evidence> evidence_in(const Image& image, const std::string& path) {
  const std::vector<Fate> fates = trace(image, path);
  // An earlier stage may be a target of its own.
  for (std::size_t index = fates.size(); index-- > 0;) {
    if (auto evidence =
            weigh(image, image.stages()[index], fates[index], index + 1 == fates.size())) {
      return evidence;
    }
  }
  return std::nullopt;
}

std::string_view dialect_of(const Image& image) {
  Evidence evidence;
  if (!image.stages().empty()) {
    name_daemon(image.stages().back(), evidence);
  }
  return evidence.dialect;
}

}  // namespace cronlint
