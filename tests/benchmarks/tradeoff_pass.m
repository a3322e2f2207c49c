% One pass of the adaptive rule on the anchoveta example, vectorised across replicates.
% Prints its best time in milliseconds, and the mean profit.
seasons = 200; replicates = 1000; burn_in = 20;
w = 7.7e-6; season_factors = [0.6, 1];

randn("seed", 1);
deviation = sqrt(log(1 + 0.3^2)); phi = 0.48;
z = randn(replicates, seasons);
for t = 2:seasons
  z(:, t) = phi * z(:, t - 1) + sqrt(1 - phi^2) * z(:, t);
end
Q = exp(deviation * z - deviation^2 / 2);

best = Inf;
for run = 1:15
  tic;
  N = 3e11 * ones(replicates, 1); B = 8e6 * ones(replicates, 1); J = 2.6e6 * ones(replicates, 1);
  profit = zeros(replicates, 1); biomass = zeros(replicates, 1);
  for t = 1:seasons
    q = Q(:, t); X = B + J;
    F = min(1, max(0, 0.3 - 7e-9 * J - 1.7e6 ./ X));
    if t > burn_in
      H = F .* X;
      profit += (420 - 3e-5 * H) .* H - 1.8e9 * F;
      biomass += B;
    end
    alive = (1 - F) .* (1 - min(1, max(0, 0.34 + 0.11 * (q - 1))));
    N = alive .* (N + J / w);
    J = w * season_factors(2 - mod(t, 2)) * 111000 * B .* exp(-1e-7 * B .* q);
    B = max(0, 11.7e-6 * (1 - 0.3 * (q - 1))) .* N + 0.817 * alive .* X;
  end
  best = min(best, toc);
end
printf("%f %f\n", 1000 * best, mean(profit) / (seasons - burn_in));
