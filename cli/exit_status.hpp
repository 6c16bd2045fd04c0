// How a run ends: with the status of the contract, and with one line for an error.
#pragma once

#include <functional>

namespace halfulp::cli {

// Makes a lack of memory, in any library and thread, end the process with a message. Makes a lost pipe a failed write.
void prepare_process();

// The command's status, unless it throws or its output is lost.
int exit_status_of(const std::function<int()>& command);

}  // namespace halfulp::cli
