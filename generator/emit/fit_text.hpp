// One parameter set as C++.
#pragma once

#include "fit/generate.hpp"

namespace halfulp::gen {

// The definition of kPortableFit, from the name of the scalar set.
std::string portable_text(const std::string& scalar_name, const PortableGuard& guard);

// The name of its detail::Fit.
std::string fit_name(const KernelModel& kernel);
std::string fit_text(const KernelModel& kernel, const FittedKernel& fitted);
// Its lines in the head of the file.
std::string figures_text(const KernelModel& kernel, const FittedKernel& fitted);

// The member kQuick.
std::string quick_text(const FittedQuickStage& stage);
// Its last line, which changes with the stage's recipe.
std::string quick_recipe_line(const QuickCode& code);

}  // namespace halfulp::gen
