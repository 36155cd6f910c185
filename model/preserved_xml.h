#pragma once

#include <QList>
#include <QString>

namespace midihorst {

/// A piece of a file that means nothing to this version. It travels with its owner and is written back.
struct XmlPiece {
    enum class Kind {
        Attribute,
        /// A comment above the owner.
        Before,
        /// An element, comment or text within the owner.
        Inside,
    };

    Kind kind = Kind::Attribute;
    QString name;
    /// An attribute's value; otherwise XML.
    QString content;
    /// Set where it belongs to one of a parameter's labels.
    int label = -1;

    bool operator==(const XmlPiece&) const = default;
};

using PreservedXml = QList<XmlPiece>;

} // namespace midihorst
