require("cronlint").attach()
