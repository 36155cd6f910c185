#pragma once

#include "base/result.h"

namespace midihorst::editor {

class Environment;
class WindowList;

/// Plays the first device of any file that can be imported, with the usual options. Its editor stays hidden
/// until it is asked for, and otherwise closes with the Play window. Returns the remarks on the file.
Result<std::vector<Notice>> playAlone(const QString& path, Environment& environment, WindowList& windows);

} // namespace midihorst::editor
