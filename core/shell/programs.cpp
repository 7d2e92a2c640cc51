#include "core/shell/programs.hpp"

#include <array>

#include "core/shell/apt_options.hpp"
#include "core/text/name_index.hpp"

namespace cronlint::shell {
namespace {

constexpr WordList apt_changes =
    "install reinstall upgrade dist-upgrade full-upgrade remove purge autoremove autopurge";

constexpr auto program_facts = std::to_array<ProgramFact>({
    {Fact::in_sbin,
     "service reboot shutdown poweroff halt logrotate iptables ip6tables iptables-save "
     "iptables-restore ipset nft ufw ifconfig ifup ifdown iwconfig dhclient ethtool route ldconfig "
     "sysctl modprobe fstrim hwclock ntpdate nginx apachectl apache2ctl sendmail postfix postqueue "
     "postsuper postmap rndc runuser chroot swapon swapoff smartctl hdparm mdadm rtcwake anacron "
     "tmpreaper tmpwatch logwatch invoke-rc.d start-stop-daemon update-ca-certificates useradd "
     "usermod zpool zfs lvcreate lvremove"},
    {Fact::in_local, "brew pihole wp"},
    {.fact = Fact::calls_sbin,
     .names = "dpkg",
     .with = "-i --install -r --remove -P --purge --configure --unpack",
     .unless = "--dry-run --no-act"},
    {.fact = Fact::calls_sbin,
     .names = "apt apt-get aptitude",
     .verbs = apt_changes,
     .unless = "-d -s --download-only --simulate --dry-run --just-print"},
    {.fact = Fact::needs_terminal, .names = "tmux", .verbs = "new new-session", .unless = "-d"},
    {.fact = Fact::needs_terminal, .names = "tmux", .verbs = "attach attach-session"},
    {.fact = Fact::needs_terminal,
     .names = "screen",
     .unless = "-dm -d -D -X -Q -v -ls -list -wipe"},
    {.fact = Fact::needs_terminal, .names = "top", .unless = "-b -l"},
    {.fact = Fact::needs_terminal, .names = "crontab", .with = "-e"},
    {Fact::runs_container, "docker docker-compose"},
    {Fact::needs_terminal, "htop nano watch"},
    {.fact = Fact::asks,
     .names = "apt apt-get aptitude",
     .verbs = apt_changes,
     .unless = "-y -s --yes --assume-yes --assume-no --force-yes --simulate --dry-run "
               "--just-print --trivial-only",
     .unless_arguments = apt_settings_answer},
    {.fact = Fact::asks,
     .names = "yum dnf",
     .verbs = "install update upgrade remove autoremove",
     .unless = "-y --assumeyes --assumeno"},
    {.fact = Fact::asks,
     .names = "pacman",
     .with = "-Syu -Syyu -Su -S -Sc -Scc",
     .unless = "--noconfirm"},
    {.fact = Fact::asks, .names = "docker podman", .verbs = "prune", .unless = "-f --force"},
    {.fact = Fact::asks, .names = "rm", .with = "-i -ri"},
    {.fact = Fact::asks_password,
     .names =
         "mysql mysqldump mysqladmin mysqlcheck mariadb mariadb-dump mariadb-admin mariadb-check",
     .with = "-p --password"},
    {.fact = Fact::asks_password,
     .names = "psql pg_dump pg_dumpall vacuumdb",
     .with = "-W --password"},
    {.fact = Fact::needs_desktop,
     .names = "notify-send dunstify zenity kdialog yad xmessage xdg-open gnome-terminal konsole "
              "xterm xset xrandr xdotool xclip wmctrl scrot gnome-screenshot",
     .unless = "--display -display --version"},
    {.fact = Fact::needs_desktop, .names = "gsettings", .verbs = "set"},
    {.fact = Fact::needs_desktop,
     .names = "feh",
     .with = "--bg-fill --bg-scale --bg-max --bg-center --bg-tile"},
    {.fact = Fact::needs_desktop,
     .names = "firefox chromium chromium-browser google-chrome",
     .unless = "--headless -headless --display --version"},
    {Fact::deletes, "rm shred unlink truncate"},
    {.fact = Fact::deletes, .names = "find", .with = "-delete rm /bin/rm /usr/bin/rm shred"},
    {.fact = Fact::deletes, .names = "xargs", .with = "rm /bin/rm /usr/bin/rm shred"},
    {.fact = Fact::deletes, .names = "git", .verbs = "clean", .unless = "-n -C"},
    {Fact::reads_input,
     "mail mailx Mail mutt sendmail msmtp cat tee wall write logger mysql psql sqlite3 ftp sftp nc "
     "bc ed at"},
    {Fact::shell_only, "cd pushd . source export unset set eval umask ulimit"},
    {Fact::takes_words,
     "echo printf logger grep pgrep pkill script expect tmux screen ssh sshpass"},
    {Fact::probes, "test [ [[ command which type hash"},
    {Fact::interprets, "php python perl ruby node sh bash"},
});

const NameIndex<ProgramFact>& program_index() {
  static const NameIndex<ProgramFact> index(program_facts);
  return index;
}

}  // namespace

std::string_view without_version(std::string_view program) {
  return program.starts_with("python") || program.starts_with("php")
             ? program.substr(0, program.find_last_not_of("0123456789.") + 1)
             : program;
}

std::uint32_t facts_of(std::string_view program) {
  std::uint32_t facts = 0;
  program_index().for_each(without_version(program), [&](const ProgramFact& row) {
    facts |= 1U << static_cast<unsigned>(row.fact);
  });
  return facts;
}

std::vector<const ProgramFact*> rows_of(std::string_view program, Fact fact) {
  std::vector<const ProgramFact*> rows;
  program_index().for_each(without_version(program), [&](const ProgramFact& row) {
    if (row.fact == fact) {
      rows.push_back(&row);
    }
  });
  return rows;
}

}  // namespace cronlint::shell
