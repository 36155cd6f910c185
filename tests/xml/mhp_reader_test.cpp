#include "tests/support/fixtures.h"
#include "xml/mhp.h"

#include <QStringEncoder>

namespace midihorst::test {
namespace {

/// `content` begins on line 2.
QByteArray inRoot(const QByteArray& content)
{
    return "<midihorst type='export' version='1'>\n" + content + "</midihorst>";
}

QByteArray inModule(const QByteArray& content)
{
    return inRoot("<device><bank><modul>" + content + "</modul></bank></device>");
}

MhpFile opened(const QByteArray& content)
{
    return must(parseMhp(content, "t.mhp"));
}

Parameter firstParameter(const QByteArray& content)
{
    return opened(content).collection.devices.at(0).parameter({0, 0, 0});
}

QString refusalOf(const QByteArray& content)
{
    const auto file = parseMhp(content, "t.mhp");
    return file ? "none" : file.error().text();
}

QStringList warningsOf(const QByteArray& content)
{
    QStringList texts;
    for (const Notice& warning : opened(content).warnings)
        texts << warning.text();
    return texts;
}

} // namespace

TEST(MhpReading, TakesEveryEncodingWhateverIsDeclared)
{
    using Encoding = QStringConverter::Encoding;
    using Flag = QStringConverter::Flag;
    for (const QString declared : {"", "UTF-8", "utf-16", "ISO-8859-1", "windows-1252"}) {
        const QString text =
            (declared.isEmpty() ? "" : "<?xml version='1.0' encoding='" + declared + "'?>\n") +
            QString(inModule("<parameter name='Höhe'/>"));
        for (const Encoding encoding :
             {Encoding::Utf8, Encoding::Utf16LE, Encoding::Utf16BE, Encoding::Latin1}) {
            for (const Flag mark : {Flag::Default, Flag::WriteBom}) {
                EXPECT_EQ(firstParameter(QStringEncoder(encoding, mark).encode(text)).name, "Höhe")
                    << declared.toStdString() << " as " << QStringConverter::nameForEncoding(encoding);
            }
        }
    }
    EXPECT_EQ(firstParameter(inModule("<parameter name='\x80\x96\xE4'/>")).name, "€–ä");
}

TEST(MhpReading, CountsLinesWithAnyLineEnd)
{
    for (const char* end : {"\n", "\r\n", "\r"}) {
        const QByteArray text =
            inModule("\n<parameter name='äöü'/>\n<parameter max='x'/>").replace('\n', end);
        EXPECT_THAT(refusalOf(text), HasText("t.mhp:4: "));
        EXPECT_THAT(refusalOf(QStringEncoder(QStringConverter::Utf16LE).encode(QString(text))),
                    HasText("t.mhp:4: "));
    }
}

TEST(MhpReading, IgnoresCaseAndSpaces)
{
    const MhpFile loose =
        opened("\n <?xml version='1.0'?><MIDIHORST Type=' Export ' VERSION=' 1.0 '><Device><BANK><Modul>"
               "<Parameter NAME='A' Type=' CC ' Number=' 0x15 ' Mode='REL2' accelerate=' Yes'>"
               "<LABEL>\n  up\n</LABEL></Parameter><parameter type='AfterTouch' number=' ALL '/>"
               "</Modul></BANK></Device></MIDIHORST>");
    EXPECT_THAT(loose.warnings, testing::IsEmpty());
    EXPECT_TRUE(
        loose.collection ==
        opened(inModule(
                   "<parameter name='A' type='cc' number='21' mode='rel2' accelerate='true'><label>up</label>"
                   "</parameter><parameter type='aftertouch' number='all'/>"))
            .collection);
}

TEST(MhpReading, TakesHexAsPeopleTypeIt)
{
    for (const QByteArray text : {"F0-10-06", "f0 10 06", "0xF0,0x10,0x06", "F0h 10h 06h", "F01006"}) {
        const Parameter parameter =
            firstParameter(inModule("<parameter type='sysex' message='" + text + "'/>"));
        EXPECT_EQ(std::get<SysEx>(parameter.message).bytes, Bytes({0xF0, 0x10, 0x06}));
    }
}

TEST(MhpReading, DefaultsFollowTypeBitsAndMode)
{
    EXPECT_TRUE(firstParameter(inModule("<parameter/>")).isUnused());
    EXPECT_EQ(firstParameter(inModule("<parameter type='note'/>")).control, Control::Switch);
    EXPECT_EQ(firstParameter(inModule("<parameter type='nrpn' bits='14'/>")).max, 16383);
    EXPECT_EQ(firstParameter(inModule("<parameter type='pitchbend' bits='14'/>")).message,
              ParameterMessage(PitchBend{16383}));
    EXPECT_EQ(firstParameter(inModule("<parameter type='cc' control='switch' mode='rel1'/>")).action,
              Action::Up);
}

TEST(MhpReading, OpensValuesThatBreakARule)
{
    const Parameter parameter =
        firstParameter(inModule("<parameter name='Much too long' type='cc' channel='99' scale='3'/>"));
    EXPECT_EQ(parameter.name, "Much too long");
    EXPECT_EQ(parameter.channel, 99);
    EXPECT_EQ(parameter.scale, 3);
}

TEST(MhpReading, RefusesWithFileLineAndCause)
{
    for (const auto& [content, says] : std::initializer_list<std::pair<QByteArray, QString>>{
             {"", "1: The file is empty"},
             {"<!-- only this -->", "1: This is not a Midihorst file"},
             {"just text", "1: This is not a Midihorst file"},
             {"\n<songs/>", "2: This is not a Midihorst file"},
             {inRoot("") + "\n" + inRoot(""), "3: There is more after the end"},
             {inRoot("<device>\n</bank>"), "3: The XML is broken"},
             {"<midihorst>\n<device name1='cut", "2: The XML is broken"},
             {"<midihorst version='3'/>", "1: The file has version 3, from a newer"},
             {"<midihorst version='one'/>", "1: version=\"one\" is not known"},
             {"<midihorst type='setlist' version='1'/>", "1: The file's type is \"setlist\""},
             {inRoot("<device>" + QByteArray("<bank/>\n").repeated(5) + "</device>"),
              "6: <device> has room for 4 <bank>"},
             {inRoot("<device><bank>" + QByteArray("<modul/>\n").repeated(17) + "</bank></device>"),
              "18: <bank> has room for 16 <modul>"},
             {inModule(QByteArray("<parameter/>\n").repeated(17)), "18: <modul> has room for 16 <parameter>"},
             {inRoot(QByteArray("<device/>\n").repeated(1001)), "1002: A file holds at most 1000 devices"},
             {inModule("<parameter name='" + QByteArray(1'100'000, 'a') + "'/>"),
              "2: A name, label or other text is longer"},
             {inModule("<parameter max='ten'/>"), "2: max=\"ten\" is not a whole number"},
             {inModule("<parameter max='99999999999'/>"), "2: max=\"99999999999\" is not a whole number"},
             {inModule("<parameter max='1' MAX='2'/>"), "2: The attribute \"MAX\" is given twice"},
             {inModule("<parameter control='fader'/>"),
              "2: control=\"fader\" is not known. Choose from: encoder, switch."},
             {inModule("<dump message='F0 xx'/>"), "2: message=\"F0 xx\" is not hex"},
         }) {
        EXPECT_THAT(refusalOf(content), HasText("t.mhp:" + says));
    }
}

TEST(MhpReading, AllowsAThousandDevices)
{
    EXPECT_EQ(opened(inRoot(QByteArray("<device/>").repeated(1000))).collection.devices.size(), 1000U);
}

TEST(MhpReading, AllowsThirtyTwoLevels)
{
    const auto nested = [](int levels) {
        const int belowModule = levels - 4;
        return inModule(QByteArray("<x>").repeated(belowModule) + QByteArray("</x>").repeated(belowModule));
    };
    EXPECT_EQ(refusalOf(nested(32)), "none");
    for (const int levels : {33, 200000})
        EXPECT_THAT(refusalOf(nested(levels)), HasText("t.mhp:2: The file is nested more than 32"));
}

TEST(MhpReading, ExpandsNoEntityButXmlsOwn)
{
    const Parameter parameter =
        firstParameter("<!DOCTYPE midihorst [<!ENTITY a 'inner'><!ENTITY b SYSTEM 'other.txt'>]>" +
                       inModule("<parameter name='&a;&lt;&#228;'><label>&b;</label></parameter>"));
    EXPECT_EQ(parameter.name, "&a;<ä");
    EXPECT_EQ(parameter.labels, QStringList{"&b;"});
}

TEST(MhpReading, RefusesAReferenceToNoCharacterRatherThanLoseText)
{
    for (const QByteArray reference : {"&#0;", "&#x00;", "&#xD800;", "&#1114112;", "&#4294967361;"}) {
        EXPECT_THAT(refusalOf(inModule("\n<parameter name='a" + reference + "b'/>")),
                    HasText("t.mhp:3: The XML is broken: A reference"));
    }
    const Parameter literal = firstParameter(
        inModule("<!-- &#0; --><parameter name='&#0 &#;'><label><![CDATA[&#0;]]></label></parameter>"));
    EXPECT_EQ(literal.name, "&#0 &#;");
    EXPECT_EQ(literal.labels, QStringList{"&#0;"});
}

TEST(MhpReading, ReportsEachUnknownThingOnce)
{
    const QByteArray twice = "<!-- no warning --><parameter colour='red'><knob/></parameter>\n";
    EXPECT_THAT(warningsOf(inModule(twice + twice + "<parameter type='cc' velocity='1'/>")),
                testing::ElementsAre(HasText("t.mhp:2: The attribute \"colour\" of <parameter>"),
                                     HasText("t.mhp:2: <knob> in <parameter>"),
                                     HasText("t.mhp:4: The attribute \"velocity\"")));
}

TEST(MhpReading, OpensTheNamesOfA2006File)
{
    const QByteArray old =
        "<!DOCTYPE midihorst>\n<midihorst type='export'><device name1='OBERHEIM' name2='M1000' "
        "dump_addr='x17'>"
        "<bank><modul name1='H\xFCllkurve'><parameter name='Attack' type='3' kanal='2' max='0,5'/>"
        "</modul></bank></device></midihorst>";
    const Collection collection = opened(old).collection;
    EXPECT_EQ(collection.devices.at(0).entry.name(), "OBERHEIM M1000");
    EXPECT_EQ(describe(collection.devices[0], {0, 0, 0}), "Bank 1 > Hüllkurve > Attack");
    EXPECT_THAT(warningsOf(old).filter("2006"),
                testing::ElementsAre(HasText("other settings were not understood")));

    const QByteArray saved = toMhp(collection);
    EXPECT_THAT(QString(saved),
                HasText(R"(<parameter name="Attack" kanal="2" unread-type="3" unread-max="0,5"/>)"));
    EXPECT_TRUE(opened(saved).collection == collection);
}

} // namespace midihorst::test
