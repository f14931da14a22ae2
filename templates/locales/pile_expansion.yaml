no_convergence:
  ja: "有限要素解析がステップ {step}（拡径開始から {time} s）で、増分を細かくしても収束しない（残差 {residual}、許容値 {tolerance}）。地盤が破壊しているか、要素の変形が過大である。rate を下げるか、spacing を広げるか、mesh を粗くすること。"
  en: "the finite-element analysis does not converge at step {step}, {time} s into the expansion, however the step is cut (residual {residual}, tolerance {tolerance}). The ground has failed or its elements are too distorted: lower the rate, widen the spacing or coarsen the mesh."
