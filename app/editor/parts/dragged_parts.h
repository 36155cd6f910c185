#pragma once

#include "app/editor/document/document.h"
#include "app/editor/parts/clip.h"

namespace midihorst::editor {

/// Within its own document a drag moves the parts themselves; anywhere else it is a clip.
class DraggedParts : public QMimeData {
public:
    DraggedParts(const Document& document, Nodes nodes) : source(&document), parts(std::move(nodes))
    {
        writeClip(clipOf(document.collection(), parts), *this);
    }

    const Document* source;
    Nodes parts;
};

} // namespace midihorst::editor
