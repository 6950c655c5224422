// The usual contest solution: a min-cost flow, with one Bellman-Ford queue search for each augmenting path.
// Node i is the boundary after participant i. It trusts its input to keep to the statement.
#include <algorithm>
#include <cstdio>
#include <queue>
#include <vector>

// A path costs at most 100 * 1,000,000, and no arc carries more than 2 * 1,000,000.
const int Far = 1000000000, Unlimited = 1000000000;

struct Arc { int from, to, room, cost; };
std::vector<Arc> arcs;  // Arc a ^ 1 undoes arc a.
std::vector<std::vector<int>> leaving;
int score[102];

void add(int from, int to, int room, int cost) {
  leaving[from].push_back(arcs.size());
  arcs.push_back({from, to, room, cost});
  leaving[to].push_back(arcs.size());
  arcs.push_back({to, from, 0, -cost});
}

bool augment(int source, int sink) {
  std::vector<int> distance(sink + 1, Far);
  std::vector<int> via(sink + 1), queued(sink + 1);
  std::queue<int> queue;
  distance[source] = 0;
  for (queue.push(source); !queue.empty(); queue.pop()) {
    int u = queue.front();
    queued[u] = 0;
    for (int a : leaving[u]) {
      int v = arcs[a].to;
      if (arcs[a].room == 0 || distance[u] + arcs[a].cost >= distance[v]) continue;
      distance[v] = distance[u] + arcs[a].cost;
      via[v] = a;
      if (!queued[v]++) queue.push(v);
    }
  }
  if (distance[sink] == Far) return false;
  int amount = Unlimited;
  for (int v = sink; v != source; v = arcs[via[v]].from) amount = std::min(amount, arcs[via[v]].room);
  for (int v = sink; v != source; v = arcs[via[v]].from) {
    arcs[via[v]].room -= amount;
    arcs[via[v] ^ 1].room += amount;
  }
  return true;
}

int next() {
  int value;
  return scanf("%d", &value) == 1 ? value : 0;
}

int main() {
  for (int k = 1, cases = next(); k <= cases; k++) {
    int judges = next(), participants = next();
    for (int i = 1; i <= participants; i++) score[i] = next();
    score[participants + 1] = 0;

    int source = participants + 1, sink = source + 1;
    arcs.clear();
    leaving.assign(sink + 1, {});
    for (int j = 0; j < judges; j++) {
      int p = next(), q = next(), g = next();
      add(p - 1, q, Unlimited, g);
    }
    for (int i = 1; i <= participants; i++) add(i, i - 1, Unlimited, 0);
    for (int i = 0; i <= participants; i++) {
      int rise = score[i + 1] - score[i];
      if (rise > 0) add(source, i, rise, 0);
      if (rise < 0) add(i, sink, -rise, 0);
    }
    while (augment(source, sink)) {}

    printf("Case %d:", k);
    for (int j = 0; j < judges; j++) printf(" %d", arcs[2 * j + 1].room);
    puts("");
  }
}
