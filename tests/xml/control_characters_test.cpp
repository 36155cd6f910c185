#include "tests/support/fixtures.h"
#include "xml/mhp.h"

#include <QXmlStreamReader>

namespace midihorst::test {
namespace {

TEST(ControlCharacters, LeaveTheFileWellFormed)
{
    QString text(QChar(0xFFFF));
    for (int code = 0; code < ' '; ++code)
        text += QChar(code);
    Collection collection =
        must(parseMhp("<midihorst><device><x y='&#27;'>&#1;</x></device></midihorst>", "x.mhp")).collection;
    collection.devices.at(0).parameter({0, 0, 0}) = {.name = "A\x1B", .description = text, .labels = {text}};
    const QByteArray written = toMhp(collection);
    QXmlStreamReader reader(written);
    while (!reader.atEnd())
        reader.readNext();
    EXPECT_FALSE(reader.hasError()) << reader.errorString().toStdString();
    EXPECT_TRUE(written.contains("A␛"));
}

} // namespace
} // namespace midihorst::test
