#pragma once

#include "model/editing.h"
#include "model/node.h"

#include <QObject>

#include <map>

namespace midihorst::editor {

class Document;

/// What the choices in the pane and the table have set aside for each parameter. It follows the parameter
/// when that moves within its device, and lasts until it is replaced or the file is closed.
class SetAsideStore : public QObject {
public:
    explicit SetAsideStore(Document& document);

    SetAside& at(Node node);

private:
    struct Item {
        Parameter seen;
        SetAside setAside;
    };

    void shift(int firstDevice, int distance);
    void follow(int changed, const std::vector<int>& modules);

    Document& m_document;
    std::map<Node, Item> m_items;
};

} // namespace midihorst::editor
