#pragma once

// The XML beneath an .mhp file, apart from what it means.

#include "base/result.h"

#include <QByteArray>

#include <pugixml.hpp>

#include <string_view>

namespace midihorst {

/// Fills the document, and returns the UTF-8 text that its nodes' offsets count in.
Result<QByteArray> parseMarkup(QByteArray content, const QString& file, pugi::xml_document& document);

/// An element of this name, in any case.
bool isNamed(pugi::xml_node node, std::string_view name);
bool isText(pugi::xml_node node);
/// A comment or a processing instruction.
bool isRemark(pugi::xml_node node);

QString asXml(pugi::xml_node node);

/// As UTF-8. XML cannot hold most control characters, even as references, so each becomes its visible symbol.
QByteArray xmlCharacters(QString text);
/// The same for what asXml() returned.
QByteArray xmlFragment(const QString& xml);

/// The first element below the node that is nested beyond the limit, or a null node.
pugi::xml_node firstTooDeep(pugi::xml_node node);

} // namespace midihorst
