// The simplex method on the dual problem: give each participant a price, so that the sum of score times price is
// largest and no judge's range costs more than that judge's generosity. The points are the final reduced costs.
// The matrix is totally unimodular, so each pivot is 1 and all numbers stay whole.
#include <cstdio>
#include <vector>

typedef long long Number;

// A row for each judge, and a last one for the objective. A column for each participant, and a last one for the bounds.
Number table[101][101];

// The variable in each row and column. Prices are numbered from 0, and the judges' slacks follow them.
int inRow[100], inColumn[100];
int rows, columns;

void pivot(int row, int column) {
  for (int r = 0; r <= rows; r++) {
    Number factor = table[r][column];
    if (r == row || factor == 0) continue;
    for (int c = 0; c <= columns; c++) table[r][c] -= factor * table[row][c];
    table[r][column] = -factor;
  }
  std::swap(inRow[row], inColumn[column]);
}

// Bland's rule, which cannot cycle: of the variables that could enter or leave, the lowest does.
bool improve() {
  int column = -1, row = -1;
  for (int c = 0; c < columns; c++) {
    if (table[rows][c] > 0 && (column < 0 || inColumn[c] < inColumn[column])) column = c;
  }
  if (column < 0) return false;
  for (int r = 0; r < rows; r++) {
    if (table[r][column] <= 0) continue;
    Number gain = row < 0 ? 1 : table[row][columns] - table[r][columns];
    if (gain > 0 || (gain == 0 && inRow[r] < inRow[row])) row = r;
  }
  pivot(row, column);
  return true;
}

int next() {
  int value;
  return scanf("%d", &value) == 1 ? value : 0;
}

int main() {
  for (int k = 1, cases = next(); k <= cases; k++) {
    rows = next();
    columns = next();
    for (int c = 0; c < columns; c++) {
      table[rows][c] = next();
      inColumn[c] = c;
    }
    table[rows][columns] = 0;
    for (int r = 0; r < rows; r++) {
      int p = next(), q = next();
      for (int c = 0; c < columns; c++) table[r][c] = p <= c + 1 && c + 1 <= q;
      table[r][columns] = next();
      inRow[r] = columns + r;
    }
    while (improve()) {}

    std::vector<long long> points(rows);
    for (int c = 0; c < columns; c++) {
      if (inColumn[c] >= columns) points[inColumn[c] - columns] = -table[rows][c];
    }
    printf("Case %d:", k);
    for (long long given : points) printf(" %lld", given);
    puts("");
  }
}
