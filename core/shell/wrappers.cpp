#include "core/shell/wrappers.hpp"

#include <array>

#include "core/text/name_index.hpp"

namespace cronlint::shell {
namespace {

constexpr auto wrappers = std::to_array<Wrapper>({
    {"nohup cronic run-one run-this-one keep-one-running nocache busybox with-contenv"},
    {.names = "unbuffer", .supplies = Fact::needs_terminal},
    {"exec", "cla:"},
    {"chronic", "ev"},
    {"tini tini-static dumb-init catatonit", "cgsvwe:p:r:", "single-child verbose rewrite="},
    {"nice", "0123456789n:", "adjustment="},
    {"ionice", "tc:n:", "ignore class= classdata="},
    {"setsid", "cfw", "ctty fork wait"},
    {"stdbuf", "i:o:e:", "input= output= error="},
    {"time", "apqvf:o:", "append portability quiet verbose format= output="},
    {"caffeinate", "dimsut:"},
    {"systemd-cat", "t:p:", "identifier= priority= stderr-priority= level-prefix="},
    {.names = "xvfb-run",
     .options = "alde:f:n:p:s:w:",
     .long_options = "auto-servernum auto-display listen-tcp error-file= auth-file= server-num= "
                     "server-args= wait=",
     .supplies = Fact::needs_desktop},
    {"timeout", "fpvk:s:", "preserve-status foreground verbose kill-after= signal=", 1},
    {"chrt", "bdfiorRvT:P:D:", "batch deadline fifo idle other rr reset-on-fork verbose", 1},
    {"taskset", "c", "cpu-list", 1},
    {"setlock", "nNxX", {}, 1},
    {"lockf", "knswt:", {}, 1},
    {.names = "flock",
     .options = "sxenoFw:E:c:",
     .long_options = "shared exclusive nonblock nonblocking nb close no-fork verbose timeout= "
                     "wait= conflict-exit-code= command=",
     .operands = 1,
     .takes_script = true},
    {.names = "env",
     .options = "ivu:C:",
     .long_options =
         "ignore-environment debug block-signal default-signal ignore-signal unset= chdir=",
     .takes_assignments = true},
    {.names = "sudo",
     .options = "AbEHiknPSsC:D:g:p:r:t:T:u:",
     .long_options = "askpass background preserve-env set-home login non-interactive "
                     "preserve-groups stdin shell close-from= chdir= group= prompt= user=",
     .takes_assignments = true,
     .changes_user = true},
    {.names = "doas", .options = "nu:", .changes_user = true},
    {.names = "chpst", .options = "vPu:U:e:n:l:L:m:", .changes_user = true},
    {.names = "gosu su-exec setuidgid s6-setuidgid setuser", .operands = 1, .changes_user = true},
    {.names = "su runuser",
     .options = "flmpPc:g:G:s:u:w:",
     .long_options = "fast login preserve-environment pty command= group= supp-group= shell= user= "
                     "whitelist-environment=",
     .operands = 1,
     .operand_option = 'u',
     .takes_script = true,
     .changes_user = true},
});

}  // namespace

const Wrapper* find_wrapper(std::string_view name) {
  static const NameIndex<Wrapper> index(wrappers);
  return index.find(name);
}

}  // namespace cronlint::shell
