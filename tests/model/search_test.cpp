#include "model/search.h"
#include "tests/support/fixtures.h"

namespace midihorst {
namespace {

TEST(Search, FindsNamesDescriptionsAndNumbers)
{
    Collection examples = test::reportExamples();
    examples.devices[0].parameter({0, 0, 1}).description = "Emphasis, page 21";
    const std::vector<std::pair<QString, QString>> cases{
        {"CUTOFF", "0 Cutoff,1 Cutoff,1 Cutoff EB"},
        {"cc 21", "0 Cutoff"},
        {"cc21", "0 Cutoff"},
        {"cc 2", ""},
        {"21", "0 Cutoff,0 Resonance"},
        {"0x15", "0 Cutoff,1 Cutoff"},
        {"nrpn 0x12C", "2 Detune"},
        {"emph", "0 Resonance"},
        {"filter", "0 Filter,1 Filter"},
        {"cutoff matrix", "1 Cutoff,1 Cutoff EB"},
        {"six-trak", "0 SEQUENTIAL SIX-TRAK"},
        {"  ", ""},
    };
    for (const auto& [query, expected] : cases) {
        QStringList found;
        for (const Node node : findMatches(examples, query, 10).nodes)
            found << QString::number(node.device) + ' ' + titleOf(examples, node);
        EXPECT_EQ(found.join(','), expected) << query.toStdString();
    }
}

TEST(Search, ListsTheBestFirstEvenBeyondTheLimit)
{
    Collection collection{std::vector<Device>(1), {}};
    Device& device = collection.devices[0];
    const QStringList worstFirst{"Drive", "Preset", "Resonance", "FiltRes", "Res"};
    for (int index = 0; index < worstFirst.size(); ++index)
        device.parameter({0, 0, index}).name = worstFirst[index];
    device.parameter({0, 0, 0}).description = "Tames the resonance";
    const auto found = [&](const QString& query, int limit) {
        QStringList titles;
        for (const Node node : findMatches(collection, query, limit).nodes)
            titles << titleOf(collection, node);
        return titles.join(',');
    };
    EXPECT_EQ(found("res", 10), "Res,FiltRes,Resonance,Preset,Drive");
    EXPECT_EQ(found("res", 2), "Res,FiltRes");
    EXPECT_EQ(findMatches(collection, "res", 2).total, 5);

    // A word in its own name counts for more than one in its module's.
    device.module({0, 0}).entry.name1 = "Filt";
    EXPECT_EQ(found("filt res", 2), "FiltRes,Res");
}

} // namespace
} // namespace midihorst
