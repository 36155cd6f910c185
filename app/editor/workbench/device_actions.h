#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

void addUndoActions(Workbench& bench);

/// New device and Delete device.
void addDeviceActions(Workbench& bench);

void newDevice(Workbench& bench);

/// The devices in which something is selected.
std::set<int> selectedDevices(const Document& document);

/// Adds them at the end and shows them. False, and says so, if the document has no room.
bool appendDevices(Workbench& bench, const QString& undoText, std::vector<Device> devices);

} // namespace midihorst::editor
