using System;
using System.Data;
using System.Linq;
using System.Threading.Tasks;

namespace Gbfrs.Framework
{
    internal static class Program
    {
        // Prints the features chosen from a file, if its cells give the same ones from a DataTable.
        private static async Task<int> Main(string[] args)
        {
            var selector = new Selector { Seed = 0, Exclude = Array.Empty<string>() };
            using (Dataset file = Dataset.Read(args[0]))
            using (DataTable table = Copy(file))
            {
                Selection selection = await selector.SelectAsync(file, new Progress<ProgressReport>());
                Console.WriteLine(selection);
                return selector.Select(table, "größe 温度😀").Names.SequenceEqual(selection.Names) ? 0 : 1;
            }
        }

        private static DataTable Copy(Dataset file)
        {
            var table = new DataTable();
            table.Columns.Add("größe 温度😀");
            foreach (int label in file.Labels)
            {
                table.Rows.Add(file.ClassNames[label]);
            }

            foreach (Feature feature in file.Features)
            {
                DataColumn column = table.Columns.Add(feature.Name, typeof(double));
                double[] values = file.GetValues(feature.Index);
                for (int row = 0; row < values.Length; row++)
                {
                    table.Rows[row][column] = values[row];
                }
            }

            return table;
        }
    }
}
