// The commands. Each returns the exit status, or throws InputError for bad usage or input.
#pragma once

#include <string>

#include "cli/options.hpp"

namespace cordic::tb {

enum ExitStatus : int {
    exit_fine = 0,
    exit_failed_check = 1,
    exit_bad_input = 2,
    exit_signal_base = 128
};

int eval_command(const Options& options);
int sim_command(const Options& options);
int compare_command(const Options& options);
int wave_command(const Options& options);
int accuracy_command(const Options& options);
int vectors_command(const Options& options);
int info_command(const Options& options);
int choose_command(const Options& options);
int rtl_command(const Options& options);
int merge_command(const Options& options);

/// Parses the command line and runs the command that it names, or prints the help or the version.
int dispatch(const std::vector<std::string>& words);

/// Writes one line to standard error.
void say(const std::string& message);

}  // namespace cordic::tb
