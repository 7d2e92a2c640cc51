#include "linter/installs/placing.hpp"

#include <algorithm>
#include <map>
#include <set>

#include <fmt/format.h>

#include "core/crontab/places.hpp"
#include "core/crontab/template_evidence.hpp"
#include "core/text/printable.hpp"
#include "linter/installs/machine_daemon.hpp"
#include "rules/machine/file_names.hpp"

namespace cronlint {
namespace {

using Reach = Placement::Reach;

/// A file on the machine that a scheduler may read.
struct CronFile {
  std::string path;
  Place place = Place::spool;
  MachineFile file;
  /// The command that names it to a scheduler, if there is one.
  const SchedulerStart* server = nullptr;
};

/// The parts of one version of a cron file that come from one file of the repository.
struct Contribution {
  const CronFile* target = nullptr;
  std::vector<ContentPart> parts;
  bool has_other_lines = false;
  bool has_later_lines = false;

  /// Equal for the same text in several cron files.
  [[nodiscard]] std::pair<std::string, const Content*> identity() const {
    const Content* first = parts.front().content;
    const auto* copy = std::get_if<Content::Copy>(&first->node);
    return copy != nullptr ? std::pair{copy->path, static_cast<const Content*>(nullptr)}
                           : std::pair{std::string(), first};
  }
};

std::vector<CronFile> list_cron_files(const Machine& machine) {
  std::vector<CronFile> found;
  std::set<std::string> seen;
  const auto add = [&](const std::string& path, Place place, const SchedulerStart* server) {
    if (auto file = machine.files.find(path); file && seen.insert(path).second) {
      found.push_back({path, place, std::move(*file), server});
    }
  };
  for (const SchedulerStart& start : machine.starts) {
    for (const std::string& served : start.served_paths) {
      // The files in cron's own folders keep their places, whoever names the folder.
      if (!start.scheduler->takes_files && place_of(served + "/file") == Place::spool) {
        continue;
      }
      add(served, Place::spool, &start);
      for (const std::string& path :
           start.scheduler->takes_files ? std::vector<std::string>{} : machine.files.list(served)) {
        add(path, Place::spool, &start);
      }
    }
  }
  add(std::string(system_crontab), Place::system_crontab, nullptr);
  for (const CronFolder& folder : cron_folders) {
    if (folder.place != Place::periodic) {
      for (const std::string& path : machine.files.list(std::string(folder.path))) {
        add(path, folder.place, nullptr);
      }
    }
  }
  return found;
}

/// Whether an unknown part or another file could bring a line. A lone line break cannot.
bool may_hold_line(const ContentPart& part) {
  const auto* printed = std::get_if<Content::Printed>(&part.content->node);
  return printed == nullptr ||
         printed->value.text().find_first_not_of(" \t\n") != std::string::npos;
}

void add_contributions(const CronFile& target, const std::vector<ContentPart>& version,
                       std::vector<Contribution>& all) {
  const auto lines = static_cast<std::size_t>(std::ranges::count_if(version, may_hold_line));
  std::map<const RepositoryFile*, std::size_t> printed_by_file;
  const std::size_t first = all.size();
  for (const ContentPart& part : version) {
    std::size_t index = all.size();
    if (const auto* printed = std::get_if<Content::Printed>(&part.content->node)) {
      index = printed_by_file.try_emplace(printed->value.file, index).first->second;
    } else if (!std::holds_alternative<Content::Copy>(part.content->node)) {
      continue;
    }
    if (index == all.size()) {
      all.push_back({&target});
    }
    all[index].parts.push_back(part);
    all[index].has_later_lines = &part != &version.back();
  }
  for (Contribution& each : std::span(all).subspan(first)) {
    each.has_other_lines =
        static_cast<std::size_t>(std::ranges::count_if(each.parts, may_hold_line)) < lines;
  }
}

std::string shown_machine_path(const std::string& symbol) {
  std::string path = text_of_symbol(symbol);
  std::ranges::replace(path, opaque_byte, '*');
  return excerpt(path);
}

/// Which parts of such a line are printed together is not known.
bool has_line_from_several_branches(const std::vector<ContentPart>& parts) {
  const Content::Printed* unfinished = nullptr;
  for (const ContentPart& part : parts) {
    const auto* printed = std::get_if<Content::Printed>(&part.content->node);
    if (printed == nullptr || printed->value.text().empty()) {
      continue;
    }
    if (unfinished != nullptr && unfinished->branch != printed->branch) {
      return true;
    }
    unfinished = printed->value.text().ends_with('\n') ? nullptr : printed;
  }
  return false;
}

class Placer {
 public:
  Placer(const FollowedMachine& followed, Following& following, CauseNames& names)
      : followed_(followed), machine_(*followed.machine), following_(following), names_(names) {}

  MachinePlacements place() {
    const std::vector<CronFile> files = list_cron_files(machine_);
    std::vector<Contribution> contributions;
    for (const CronFile& each : files) {
      const Content* content = each.file.copy
                                   ? following_.checkout.contents().add({*each.file.copy})
                                   : each.file.content;
      for (const std::vector<ContentPart>& version : list_versions(content)) {
        following_.spend(10 + version.size());
        add_contributions(each, version, contributions);
      }
    }
    for (const Contribution& each : contributions) {
      if (each.target->file.is_written_by_crontab) {
        given_to_crontab_.insert(each.identity());
      }
    }
    for (const Contribution& each : contributions) {
      if (!following_.has_given_up()) {
        add(each);
      }
    }
    if (machine_.type == Machine::Type::container && followed_.is_final) {
      add_held_files(!files.empty());
    }
    return std::move(result_);
  }

 private:
  [[nodiscard]] Placement::Basis basis_of_installed() const {
    if (machine_.type == Machine::Type::unknown_host) {
      return Placement::Basis::installed_by_script;
    }
    return machine_.starts.empty() ? Placement::Basis::installed_in_image
                                   : Placement::Basis::scheduled_in_image;
  }

  void add(const Contribution& contribution) {
    const CronFile& target = *contribution.target;
    Placement placement{.basis = basis_of_installed(),
                        .origin = followed_,
                        .has_other_lines = contribution.has_other_lines,
                        .has_later_lines = contribution.has_later_lines};
    for (const ContentPart& part : contribution.parts) {
      placement.edits.add(*part.edits);
    }
    placement.edits.add({.is_rewritten = has_line_from_several_branches(contribution.parts)});
    const std::string system = work_out_daemon(placement, target.server, names_);
    const std::string place = work_out_place(placement, contribution);
    placement.steps.push_back(fmt::format("{} writes {}", names_.name(target.file.writer),
                                          shown_machine_path(target.path)));
    if (const auto* copy = std::get_if<Content::Copy>(&contribution.parts.front().content->node)) {
      explain(placement, copy->cause.file != nullptr ? copy->cause : target.file.writer,
              place + " " + system);
      result_.copied.push_back({copy->path, std::move(placement)});
      return;
    }
    const auto& first = std::get<Content::Printed>(contribution.parts.front().content->node);
    explain(placement, {first.command.file, first.command.span, "writes"}, place + " " + system);
    const auto is_certain = [](const ContentPart& part) {
      return std::get<Content::Printed>(part.content->node).branch == 0;
    };
    const bool is_whole = !placement.has_other_lines && !placement.has_later_lines &&
                          !placement.edits.is_filtered &&
                          std::ranges::all_of(contribution.parts, is_certain);
    const Cause& writer = target.file.writer;
    result_.written.push_back({std::move(placement), first.value.file, contribution.parts, is_whole,
                               writer.file == first.value.file ? writer.span : Span{}});
  }

  /// Sets the kind and the installation, and returns words such as "to /etc/crontab in".
  std::string work_out_place(Placement& placement, const Contribution& contribution) const {
    const CronFile& target = *contribution.target;
    const bool is_host = machine_.type == Machine::Type::unknown_host;
    if (placement.dialect.empty() && !placement.is_conflicting) {
      placement.dialect = dialect_of_place(target.path);
    }
    const Dialect* dialect = find_dialect(placement.dialect);
    const bool starts_unseen_program = machine_.starts_unseen_script ||
                                       (machine_.has_unknown_entrypoint && machine_.starts.empty());
    // Such a daemon gets its file in some way that was not seen, if at all.
    const bool ignores_place = dialect != nullptr && target.place != Place::spool &&
                               dialect->host.names == HostBehaviour::Names::no_system_files &&
                               (starts_unseen_program || !dialect->host.trust);
    if (is_host && dialect != nullptr && target.place != Place::spool &&
        dialect->host.names == HostBehaviour::Names::no_system_files) {
      placement.dialect = {};  // The host has some other daemon besides.
    } else if (target.server != nullptr || ignores_place) {
      placement.kind = Kind::user;
      placement.reach = target.server != nullptr ? Reach::named_to_daemon : Reach::not_read;
      placement.installation = {
          .host = &machine_, .place = Place::named_to_daemon, .path = text_of_symbol(target.path)};
      return is_host ? "on" : "into";
    }
    Installation& installation =
        placement.installation.emplace(Installation{.host = is_host ? nullptr : &machine_,
                                                    .place = target.place,
                                                    .path = text_of_symbol(target.path)});
    std::string to_path =
        fmt::format("to {} {}", shown_machine_path(target.path), is_host ? "on" : "in");
    if (target.place == Place::spool) {
      placement.kind = Kind::user;
      placement.reach = Reach::spool;
      installation.is_through_crontab = target.file.is_written_by_crontab;
      return installation.is_through_crontab
                 ? fmt::format("for 'crontab' {}", is_host ? "on" : "into")
                 : to_path;
    }
    work_out_system_file(placement, contribution);
    return to_path;
  }

  void work_out_system_file(Placement& placement, const Contribution& contribution) const {
    Installation& installation = *placement.installation;
    const Dialect* dialect = find_dialect(placement.dialect);
    std::string name(base_name(installation.path));
    std::ranges::replace(name, opaque_byte, '_');
    const bool is_loaded =
        installation.place == Place::system_crontab
            ? dialect == nullptr || dialect->host.names != HostBehaviour::Names::no_system_files
            : dialect == nullptr || loads_name(dialect->host.names, name);
    placement.reach = is_loaded ? Reach::system_file : Reach::name_is_skipped;
    if (without_template_suffix(name) != name) {
      // It waits there for something to fill it in.
      placement.reach = Reach::not_read;
      placement.installation.reset();
      return;
    }
    const bool is_given_to_crontab = given_to_crontab_.contains(contribution.identity());
    const bool may_be_given =
        machine_.type == Machine::Type::container && machine_.starts_unseen_script;
    installation.is_also_a_users = is_given_to_crontab || may_be_given;
    installation.is_only_suspected = may_be_given && !is_given_to_crontab;
    if (!installation.is_also_a_users) {
      placement.kind = Kind::system;
    }
  }

  void explain(Placement& placement, const Cause& cause, const std::string& where) {
    placement.reason = fmt::format("{} {} it {}", names_.name(cause), cause.verb, where);
    if (cause.file != nullptr) {
      placement.instruction = names_.locate(cause, placement.reason);
    }
  }

  /// A file that is copied by its own name counts if the image has a daemon. One that comes along
  /// with all the rest counts only if that daemon has no other crontab.
  void add_held_files(bool has_crontab) {
    const bool has_daemon = !machine_.starts.empty() || !machine_.installed_schedulers.empty();
    const bool comes_with_daemon =
        machine_.system != nullptr && machine_.system->dialect == "busybox";
    if (!has_daemon && !comes_with_daemon) {
      return;
    }
    Placement held{.basis = Placement::Basis::held_by_image, .origin = followed_};
    const std::string where = "into " + work_out_daemon(held, nullptr, names_);
    const auto add_held = [&](const std::string& path, const Cause& cause) -> PlacedPath& {
      following_.spend(10);
      PlacedPath& placed = result_.copied.emplace_back(PlacedPath{path, held});
      explain(placed.placement, cause, where);
      return placed;
    };
    const auto take_file = [&](const std::string& /*path*/, const MachineFile& file) {
      if (file.copy) {
        add_held(file.copy->path, file.copy->cause);
        return;
      }
      for (const std::vector<ContentPart>& version : list_versions(file.content)) {
        following_.spend(version.size());
        for (const ContentPart& part : version) {
          if (const auto* copy = std::get_if<Content::Copy>(&part.content->node)) {
            add_held(copy->path, copy->cause).placement.edits = *part.edits;
          }
        }
      }
    };
    machine_.files.for_each(take_file, [&](const CopiedFolder& folder) {
      if (contains(base_name(folder.path), "cron") || (has_daemon && !has_crontab)) {
        add_held(folder.path, folder.cause).excludes = folder.excludes;
      }
    });
  }

  const FollowedMachine& followed_;
  const Machine& machine_;
  Following& following_;
  CauseNames& names_;
  std::set<std::pair<std::string, const Content*>> given_to_crontab_;
  MachinePlacements result_;
};

}  // namespace

MachinePlacements place_jobs(const FollowedMachine& followed, Following& following,
                             CauseNames& names) {
  if (followed.machine->files.has_too_many_copies()) {
    following.give_up("copies more folders onto one folder than the limit of 200");
  }
  return Placer(followed, following, names).place();
}

}  // namespace cronlint
